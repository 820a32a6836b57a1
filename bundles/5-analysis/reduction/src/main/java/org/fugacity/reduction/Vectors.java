package org.fugacity.reduction;

import java.util.Arrays;
import java.util.Optional;

/** Arithmetic on arrays. No method changes its arguments. */
final class Vectors {
    private Vectors() {}

    /** a + factor b. */
    static double[] plus(double[] a, double factor, double[] b) {
        double[] sum = a.clone();
        for (int i = 0; i < sum.length; i++) {
            sum[i] += factor * b[i];
        }
        return sum;
    }

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    /** The deviations from the mean, scaled to length one; empty if they are all zero or not all known. */
    static Optional<double[]> unitFluctuation(double[] history) {
        var summary = Arrays.stream(history).summaryStatistics();
        double mean = summary.getAverage();
        double[] deviations = Arrays.stream(history).map(x -> x - mean).toArray();
        double length = Math.sqrt(dot(deviations, deviations));
        return summary.getMax() > summary.getMin() && length > 0
                ? Optional.of(Arrays.stream(deviations).map(x -> x / length).toArray())
                : Optional.empty();
    }
}
