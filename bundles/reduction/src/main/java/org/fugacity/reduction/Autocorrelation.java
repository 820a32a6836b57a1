package org.fugacity.reduction;

import java.util.Arrays;
import java.util.List;

/**
 * The integrated autocorrelation time, 1/2 + the sum of rho(t), with the automatic window and the bias correction of
 * Wolff's Gamma method (hep-lat/0306017). Pairs are taken within a stream, about the mean of all streams.
 */
final class Autocorrelation {
    /** What independent measurements have. */
    static final double INDEPENDENT = 0.5;

    /** Wolff's S: the assumed ratio of the slowest decay time to the one that tau_int implies. */
    private static final double TAIL = 2;

    private Autocorrelation() {}

    /** Never below 1/2, which a constant history gets too. */
    static double time(List<double[]> streams) {
        var summary = streams.stream().flatMapToDouble(Arrays::stream).summaryStatistics();
        if (!(summary.getMax() > summary.getMin())) {
            return INDEPENDENT;
        }
        int longest = streams.stream().mapToInt(stream -> stream.length).max().orElseThrow();
        double variance = covariance(streams, summary.getAverage(), 0);
        double tau = INDEPENDENT;
        int window = 0;
        while (window < longest / 2) {
            window++;
            tau += covariance(streams, summary.getAverage(), window) / variance;
            if (tau <= INDEPENDENT) {
                return INDEPENDENT;
            }
            double decay = TAIL / Math.log((2 * tau + 1) / (2 * tau - 1));
            if (Math.exp(-window / decay) < decay / Math.sqrt((double) window * summary.getCount())) {
                break;
            }
        }
        return window == 0 ? tau : tau * (1 + (2.0 * window + 1) / summary.getCount());
    }

    private static double covariance(List<double[]> streams, double mean, int lag) {
        double sum = 0;
        long pairs = 0;
        for (double[] stream : streams) {
            for (int i = lag; i < stream.length; i++) {
                sum += (stream[i] - mean) * (stream[i - lag] - mean);
                pairs++;
            }
        }
        return sum / pairs;
    }
}
