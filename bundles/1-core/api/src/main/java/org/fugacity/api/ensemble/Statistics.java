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
    private static final int HIGHEST_ORDER = 12;

    public Statistics {
        pressureNoise = Map.copyOf(pressureNoise);
        interactionNoise = Map.copyOf(interactionNoise);
    }

    /** The effective number of configurations, N/(2 tau_int). */
    public OptionalDouble independent() {
        return tauInt.stream().map(tau -> configurations / (2 * tau)).findAny();
    }

    /** Whether the blocks miss a quarter of the error or more, for being shorter than twice a clear autocorrelation time. */
    public boolean hasShortBlocks() {
        return tauInt.orElse(0) > Math.max(1, block / 2.0);
    }

    /** The highest order for which there are {@link ErrorQuality#fewestIndependent enough}; 0 if none. */
    public int soundOrder() {
        if (hasShortBlocks()) {
            return 0;
        }
        int order = 0;
        while (order < HIGHEST_ORDER && independent().orElse(0) >= ErrorQuality.fewestIndependent(order + 2)) {
            order += 2;
        }
        return order;
    }

    /** Of the second order. */
    public ErrorQuality errors() {
        return soundOrder() < 2 ? ErrorQuality.ROUGH : ErrorQuality.SOUND;
    }
}
