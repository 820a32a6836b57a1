package org.fugacity.thermodynamics.matter;

import java.util.List;
import org.fugacity.numerics.Powers;

/** The terms of an even polynomial in three chemical potentials, the constant first. */
public final class Monomials {
    static final int VARIABLES = 3;

    private final int[][] exponents;
    private final int order;

    public Monomials(List<Powers> terms) {
        exponents = terms.stream()
                .map(term -> new int[] {term.get(0), term.get(1), term.get(2)})
                .toArray(int[][]::new);
        order = terms.stream().mapToInt(Powers::order).max().orElse(0);
    }

    int size() {
        return exponents.length;
    }

    int order() {
        return order;
    }

    /** The polynomial whose coefficients begin at the offset, without its terms below the lowest order. */
    Derivatives at(double[] coefficients, int offset, double[] mu, int lowestOrder) {
        double[] x = powers(mu[0]);
        double[] y = powers(mu[1]);
        double[] z = powers(mu[2]);
        var sum = new Derivatives(coefficients[offset]);
        double[][] h = sum.hessian;
        for (int term = 1; term < exponents.length; term++) {
            int i = 3 * exponents[term][0];
            int j = 3 * exponents[term][1];
            int k = 3 * exponents[term][2];
            if (i + j + k >= 3 * lowestOrder) {
                double c = coefficients[offset + term];
                sum.change += times(c, x[i] * y[j] * z[k]);
                sum.gradient[0] += times(c, x[i + 1] * y[j] * z[k]);
                sum.gradient[1] += times(c, x[i] * y[j + 1] * z[k]);
                sum.gradient[2] += times(c, x[i] * y[j] * z[k + 1]);
                h[0][0] += times(c, x[i + 2] * y[j] * z[k]);
                h[1][1] += times(c, x[i] * y[j + 2] * z[k]);
                h[2][2] += times(c, x[i] * y[j] * z[k + 2]);
                h[0][1] += times(c, x[i + 1] * y[j + 1] * z[k]);
                h[0][2] += times(c, x[i + 1] * y[j] * z[k + 1]);
                h[1][2] += times(c, x[i] * y[j + 1] * z[k + 1]);
            }
        }
        h[1][0] = h[0][1];
        h[2][0] = h[0][2];
        h[2][1] = h[1][2];
        return sum;
    }

    /** An unknown coefficient, which is NaN, does not matter where its monomial vanishes. */
    private static double times(double coefficient, double monomial) {
        return monomial == 0 ? 0 : coefficient * monomial;
    }

    /** Element 3n + k is the k-th derivative of x^n. */
    private double[] powers(double x) {
        double[] powers = new double[3 * (order + 1)];
        powers[0] = 1;
        for (int n = 1; n <= order; n++) {
            powers[3 * n] = x * powers[3 * n - 3];
            powers[3 * n + 1] = n * powers[3 * n - 3];
            powers[3 * n + 2] = n * powers[3 * n - 2];
        }
        return powers;
    }
}
