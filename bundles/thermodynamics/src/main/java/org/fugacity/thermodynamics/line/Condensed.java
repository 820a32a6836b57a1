package org.fugacity.thermodynamics.line;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.fugacity.api.ensemble.Estimate;

/**
 * The same values and covariance with fewer replicas: one pair for each column of the covariance's Cholesky factor. A
 * table without replicas gives every number an origin of its own, and thousands of them meet in an interpolation.
 */
final class Condensed {
    /** So many replicas are carried as they are. */
    private static final int FEW = 1000;
    /** A pivot below this share of the variance is rounding. */
    private static final double DEPENDENT = 1e-12;

    private Condensed() {}

    /** Whether there are enough replicas for it to pay, and all errors are known. */
    static boolean pays(List<Estimate> estimates) {
        var counts = new HashMap<String, Integer>();
        estimates.forEach(estimate -> estimate.origins()
                .forEach(origin -> counts.computeIfAbsent(origin, unused -> estimate.replicas(origin).length)));
        return counts.values().stream().mapToInt(Integer::intValue).sum() > FEW
                && estimates.stream().allMatch(estimate -> estimate.error().isPresent());
    }

    /** The result shares no origin with anything else, so it must hold all the inputs of what is derived from it. */
    static List<Estimate> of(List<Estimate> estimates) {
        int size = estimates.size();
        var byOrigin = new TreeMap<String, Map<Integer, double[]>>();
        for (int i = 0; i < size; i++) {
            for (String origin : estimates.get(i).origins()) {
                byOrigin.computeIfAbsent(origin, unused -> new TreeMap<>())
                        .put(i, estimates.get(i).replicas(origin));
            }
        }
        double[][] factor = cholesky(covariance(size, byOrigin.values()));
        return IntStream.range(0, size)
                .mapToObj(i -> {
                    double value = estimates.get(i).value();
                    var pairs = new TreeMap<String, double[]>();
                    IntStream.rangeClosed(0, i)
                            .filter(k -> factor[i][k] != 0)
                            .forEach(k -> pairs.put(
                                    "direction " + k, new double[] {value - factor[i][k], value + factor[i][k]}));
                    return new Estimate(value, pairs);
                })
                .toList();
    }

    /** The lower triangle. */
    private static double[][] covariance(int size, Collection<Map<Integer, double[]>> origins) {
        double[][] covariance = new double[size][size];
        for (Map<Integer, double[]> origin : origins) {
            for (double[] replicas : origin.values()) {
                double mean = Arrays.stream(replicas).sum() / replicas.length;
                Arrays.setAll(replicas, b -> replicas[b] - mean);
            }
            origin.forEach((i, first) -> origin.forEach((j, second) -> {
                if (j <= i) {
                    covariance[i][j] += MathArrays.linearCombination(first, second) * (first.length - 1) / first.length;
                }
            }));
        }
        return covariance;
    }

    /** In place. The matrix may be singular, as that of few blocks is. */
    private static double[][] cholesky(double[][] matrix) {
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j <= i; j++) {
                double rest = matrix[i][j];
                for (int k = 0; k < j; k++) {
                    rest -= matrix[i][k] * matrix[j][k];
                }
                if (j < i) {
                    matrix[i][j] = matrix[j][j] == 0 ? 0 : rest / matrix[j][j];
                } else {
                    matrix[i][i] = rest > DEPENDENT * matrix[i][i] ? Math.sqrt(rest) : 0;
                }
            }
        }
        return matrix;
    }
}
