package org.fugacity.numerics;

import java.util.Arrays;
import java.util.List;

/** The autocorrelation of one observable along Markov streams. Pairs are taken within a stream, about the mean of all. */
public final class Autocorrelation {
    /** The time of independent measurements. */
    public static final double INDEPENDENT = 0.5;

    /** Wolff's S: the assumed ratio of the slowest decay time to the one that tau_int implies. */
    private static final double TAIL = 2;

    /** N measurements cannot show a time beyond about N over this. */
    private static final double FEWEST_TIMES = 3;

    private final List<double[]> streams;
    private final double mean;
    private final long count;
    private final boolean varies;

    public Autocorrelation(List<double[]> streams) {
        var summary = streams.stream().flatMapToDouble(Arrays::stream).summaryStatistics();
        this.streams = streams;
        mean = summary.getAverage();
        count = summary.getCount();
        varies = summary.getMax() > summary.getMin();
    }

    /**
     * The integrated autocorrelation time, 1/2 + the sum of rho(t): the larger of two estimates. Neighbours alone tell it
     * best in a short stream, and a window finds a slow mode beneath noise. It is 1/2 for a constant history.
     */
    public double time() {
        if (!varies || streams.stream().allMatch(stream -> stream.length < 2)) {
            return INDEPENDENT;
        }
        return timeOf(limited(Math.max(fromNeighbours(), correlationOf(fromWindow())), count));
    }

    /** The variance of the mean of so many consecutive measurements, if they are many. */
    public double varianceOfMean(int length) {
        double tau = time();
        // The variance about a stream's own mean is short by the variance of that mean.
        return varies ? 2 * tau * covariance(0) / Math.max(0.25, 1 - 2 * tau / count) / length : 0;
    }

    /** The rho of a history with rho(t) = rho^t and this integrated time. */
    public static double correlationOf(double time) {
        return (2 * time - 1) / (2 * time + 1);
    }

    public static double timeOf(double correlation) {
        return (1 + correlation) / (2 * (1 - correlation));
    }

    /** The correlation, kept between zero and the largest that so many measurements can show. */
    public static double limited(double correlation, long count) {
        return Math.max(0, Math.min(correlation, 1 - FEWEST_TIMES / count));
    }

    /** rho(1), corrected for its bias in a short stream. */
    private double fromNeighbours() {
        double rho = covariance(1) / covariance(0) * (count - 1) / count;
        return rho + (1 + 4 * rho) / count;
    }

    /** With the automatic window of Wolff's Gamma method (hep-lat/0306017). */
    private double fromWindow() {
        int longest = streams.stream().mapToInt(stream -> stream.length).max().orElseThrow();
        double variance = covariance(0);
        double tau = INDEPENDENT;
        int window = 0;
        while (window < longest / 2) {
            window++;
            tau += covariance(window) / variance;
            if (tau <= INDEPENDENT) {
                return INDEPENDENT;
            }
            double decay = TAIL / Math.log((2 * tau + 1) / (2 * tau - 1));
            if (Math.exp(-window / decay) < decay / Math.sqrt((double) window * count)) {
                break;
            }
        }
        // Each term is short by the variance of the mean.
        return tau / Math.max(0.4, 1 - (2.0 * window + 1) / count);
    }

    private double covariance(int lag) {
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
