package org.fugacity.api.ensemble;

import java.util.Map;
import java.util.OptionalDouble;
import org.fugacity.numerics.Powers;

/**
 * How an ensemble's errors were made.
 *
 * @param sources a configuration's samples, 0 if exact
 * @param tauInt the largest integrated autocorrelation time, in configurations
 * @param block the configurations in a jackknife block
 * @param pressureNoise for each c_nm, the share of its variance that comes from the noise of the sources
 * @param interactionNoise the same for each b_nm
 */
public record Statistics(
        int streams,
        int configurations,
        int sources,
        OptionalDouble tauInt,
        int block,
        int blocks,
        Map<Powers, Double> pressureNoise,
        Map<Powers, Double> interactionNoise) {
    public Statistics {
        pressureNoise = Map.copyOf(pressureNoise);
        interactionNoise = Map.copyOf(interactionNoise);
    }

    /** The effective number of configurations, N/(2 tau_int). */
    public OptionalDouble independent() {
        return tauInt.stream().map(tau -> configurations / (2 * tau)).findAny();
    }

    public ErrorQuality errors() {
        return independent().orElse(0) < ErrorQuality.FEWEST_INDEPENDENT ? ErrorQuality.ROUGH : ErrorQuality.SOUND;
    }
}
