package org.fugacity.thermodynamics.pressure;

import java.util.Collection;
import java.util.List;
import org.fugacity.numerics.Powers;

/** The terms of an even polynomial in three potentials. Powers of mu_l and mu_h are the first and the third. */
public final class Monomials {
    private final List<Powers> terms;
    private final int[][] exponents;
    private final int order;

    public Monomials(Collection<Powers> terms) {
        this.terms = List.copyOf(terms);
        exponents = terms.stream()
                .map(term -> term.exponents().size() == 2
                        ? new int[] {term.get(0), 0, term.get(1)}
                        : new int[] {term.get(0), term.get(1), term.get(2)})
                .toArray(int[][]::new);
        order = terms.stream().mapToInt(Powers::order).max().orElse(0);
    }

    public List<Powers> terms() {
        return terms;
    }

    /** The terms of these orders. Each term has its coefficient and two derivatives of it by ln T. */
    Jet sum(double[] coefficients, double[] mu, int lowest, int highest) {
        double[] x = powers(mu[0]);
        double[] y = powers(mu[1]);
        double[] z = powers(mu[2]);
        var sum = new Jet();
        double[] g = sum.gradient;
        double[] h = sum.hessian;
        for (int term = 0; term < exponents.length; term++) {
            int i = 3 * exponents[term][0];
            int j = 3 * exponents[term][1];
            int k = 3 * exponents[term][2];
            if (i + j + k >= 3 * lowest && i + j + k <= 3 * highest) {
                double c = coefficients[3 * term];
                double b = coefficients[3 * term + 1];
                double m = x[i] * y[j] * z[k];
                double byX = x[i + 1] * y[j] * z[k];
                double byY = x[i] * y[j + 1] * z[k];
                double byZ = x[i] * y[j] * z[k + 1];
                sum.value += Jet.times(c, m);
                g[0] += Jet.times(c, byX);
                g[1] += Jet.times(c, byY);
                g[2] += Jet.times(c, byZ);
                g[3] += Jet.times(b, m);
                h[0] += Jet.times(c, x[i + 2] * y[j] * z[k]);
                h[1] += Jet.times(c, x[i + 1] * y[j + 1] * z[k]);
                h[2] += Jet.times(c, x[i + 1] * y[j] * z[k + 1]);
                h[3] += Jet.times(b, byX);
                h[5] += Jet.times(c, x[i] * y[j + 2] * z[k]);
                h[6] += Jet.times(c, x[i] * y[j + 1] * z[k + 1]);
                h[7] += Jet.times(b, byY);
                h[10] += Jet.times(c, x[i] * y[j] * z[k + 2]);
                h[11] += Jet.times(b, byZ);
                h[15] += Jet.times(coefficients[3 * term + 2], m);
            }
        }
        return sum;
    }

    /** One term with the coefficient 1. */
    Jet monomial(int term, double[] mu) {
        double[] unit = new double[3 * exponents.length];
        unit[3 * term] = 1;
        return sum(unit, mu, 0, order);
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
