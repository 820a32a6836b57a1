package org.fugacity.pipeline.campaign;

import java.util.List;
import java.util.Map;
import org.fugacity.numerics.Autocorrelation;

/**
 * How N times the variance of a mean over N configurations depends on their sampling: the gauge fields' variance times
 * 2 tau_int, for a correlation that falls exponentially, plus the noise of the sources.
 *
 * @param seen the sampling at which the other numbers hold
 * @param correlation of the gauge fields' part, between neighbours
 * @param noise of each part whose sources may change
 */
record Scatter(Sampling seen, double gauge, double correlation, Map<Integer, Noise> noise) {
    /** Products of traces have noise that falls as 1/sources, and noise that falls as its square. */
    record Noise(double linear, double quadratic) {
        double with(double factor) {
            return linear / factor + quadratic / (factor * factor);
        }
    }

    /** That of the slowest mode, which is 2 tau_int. So few configurations cannot show that there is no correlation. */
    static Scatter ofSlowest(Sampling seen, double tauInt, int configurations) {
        return new Scatter(seen, 1, Math.max(Autocorrelation.correlationOf(tauInt), unseen(configurations)), Map.of());
    }

    /**
     * From each configuration's effect on a quantity.
     *
     * @param slowest no quantity is more correlated than this
     */
    static Scatter of(Sampling seen, List<double[]> effects, Map<Integer, Noise> noise, double slowest) {
        int count = effects.stream().mapToInt(stream -> stream.length).sum();
        var autocorrelation = new Autocorrelation(effects);
        double variance = autocorrelation.varianceOfMean(1) / (2 * autocorrelation.time());
        double allNoise =
                noise.values().stream().mapToDouble(part -> part.with(1)).sum();
        // The difference is itself noisy, and no quantity is noise alone.
        double gauge = Math.max(variance - allNoise, variance * unseen(count));
        double time =
                Autocorrelation.INDEPENDENT + (autocorrelation.time() - Autocorrelation.INDEPENDENT) * variance / gauge;
        double correlation = Math.max(Math.min(Autocorrelation.correlationOf(time), slowest), unseen(count));
        return variance > 0 ? new Scatter(seen, gauge, correlation, noise) : ofSlowest(seen, 0, count);
    }

    private static double unseen(int configurations) {
        return 1 / Math.sqrt(configurations + 1.0);
    }

    double at(Sampling sampling) {
        double variance =
                gauge * 2 * Autocorrelation.timeOf(Math.pow(correlation, (double) sampling.every() / seen.every()));
        for (Map.Entry<Integer, Noise> part : noise.entrySet()) {
            variance += part.getValue()
                    .with((double) sampling.sources().get(part.getKey())
                            / seen.sources().get(part.getKey()));
        }
        return variance;
    }
}
