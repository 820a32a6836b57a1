package org.fugacity.reduction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import org.fugacity.api.ensemble.Powers;

/**
 * Power series in the three quark potentials, truncated at a total order. A series is an array of its coefficients,
 * sorted by total order, so that the constant comes first.
 *
 * <p>The variables are nu = mu/i. Even derivatives by mu are real and odd ones imaginary, so in nu every series is real.
 */
final class SeriesAlgebra {
    static final int QUARKS = 3;

    private final int order;
    private final List<Powers> terms = new ArrayList<>();
    private final Map<Powers, Integer> indices = new HashMap<>();
    /** Where the terms of each total order begin. */
    private final int[] start;
    /** product[i][j] is where term i times term j lies, for every j that survives the truncation. */
    private final int[][] product;

    SeriesAlgebra(int order) {
        this.order = order;
        start = new int[order + 2];
        for (int total = 0; total <= order; total++) {
            for (int u = 0; u <= total; u++) {
                for (int d = 0; u + d <= total; d++) {
                    indices.put(Powers.of(u, d, total - u - d), terms.size());
                    terms.add(Powers.of(u, d, total - u - d));
                }
            }
            start[total + 1] = terms.size();
        }
        product = terms.stream()
                .map(a -> terms.subList(0, start[order - a.order() + 1]).stream()
                        .mapToInt(b -> index(Powers.of(a.get(0) + b.get(0), a.get(1) + b.get(1), a.get(2) + b.get(2))))
                        .toArray())
                .toArray(int[][]::new);
    }

    int order() {
        return order;
    }

    int index(Powers powers) {
        return Objects.requireNonNull(indices.get(powers));
    }

    double[] zero() {
        return new double[terms.size()];
    }

    double[] one() {
        double[] one = zero();
        one[0] = 1;
        return one;
    }

    /** Adds a b to the sum. Zeros of a cost nothing, nor do the orders of b below its lowest. */
    void addProduct(double[] sum, double[] a, double[] b, int lowestOrderOfB) {
        int first = start[lowestOrderOfB];
        for (int i = 0; i < start[order - lowestOrderOfB + 1]; i++) {
            double factor = a[i];
            if (factor != 0) {
                int[] target = product[i];
                for (int j = first; j < target.length; j++) {
                    sum[target[j]] += factor * b[j];
                }
            }
        }
    }

    double[] times(double[] a, double[] b) {
        double[] result = zero();
        addProduct(result, a, b, 0);
        return result;
    }

    /** e^x, for x without a constant. */
    double[] exp(double[] x) {
        double[] result = one();
        for (int k = order; k >= 1; k--) {
            result = plus(one(), 1.0 / k, times(x, result));
        }
        return result;
    }

    /** ln z, for an even z with the constant 1. */
    double[] log(double[] z) {
        return powerSeries(z, k -> k == 0 ? 0 : (k % 2 == 0 ? -1.0 : 1.0) / k);
    }

    /** 1/z, for an even z with the constant 1. */
    double[] reciprocal(double[] z) {
        return powerSeries(z, k -> k % 2 == 0 ? 1 : -1);
    }

    /** The terms of even total order. */
    double[] even(double[] series) {
        double[] even = series.clone();
        for (int odd = 1; odd <= order; odd += 2) {
            Arrays.fill(even, start[odd], start[odd + 1], 0);
        }
        return even;
    }

    /** a + factor b. */
    static double[] plus(double[] a, double factor, double[] b) {
        double[] sum = a.clone();
        for (int i = 0; i < sum.length; i++) {
            sum[i] += factor * b[i];
        }
        return sum;
    }

    /** The sum of coefficient(k) (z - 1)^k by Horner's rule; z - 1 starts at the second order. */
    private double[] powerSeries(double[] z, IntToDoubleFunction coefficient) {
        double[] excess = z.clone();
        excess[0] = 0;
        double[] result = zero();
        for (int k = order / 2; k >= 0; k--) {
            result = times(excess, result);
            result[0] += coefficient.applyAsDouble(k);
        }
        return result;
    }
}
