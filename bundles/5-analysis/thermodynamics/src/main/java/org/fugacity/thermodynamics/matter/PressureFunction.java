package org.fugacity.thermodynamics.matter;

import java.util.List;

/**
 * One replica of the pressure at one temperature: P = p/T^4 and its derivatives by ln T, as polynomials in mu/T, perhaps
 * with exponentials added.
 */
public final class PressureFunction {
    private final Monomials monomials;
    private final double[] coefficients;
    private final List<Exponential> exponentials;

    /** The coefficients are those of P, then of dP/dln T = I/T^4, then perhaps of the second derivative. */
    public PressureFunction(Monomials monomials, double[] coefficients, List<Exponential> exponentials) {
        this.monomials = monomials;
        this.coefficients = coefficients;
        this.exponentials = exponentials;
    }

    Derivatives pressure(double[] mu) {
        return derivative(0, mu);
    }

    Derivatives interaction(double[] mu) {
        return derivative(1, mu);
    }

    /** Only an interpolation in T has. */
    boolean hasCurvature() {
        return coefficients.length > 2 * monomials.size();
    }

    /** d^2 P/dln T^2. */
    Derivatives curvature(double[] mu) {
        return derivative(2, mu);
    }

    /** The polynomial's terms of the highest order. */
    Derivatives lastOrder(double[] mu) {
        return monomials.at(coefficients, 0, mu, monomials.order());
    }

    private Derivatives derivative(int byLogT, double[] mu) {
        Derivatives sum = monomials.at(coefficients, byLogT * monomials.size(), mu, 0);
        for (Exponential exponential : exponentials) {
            exponential.addTo(sum, byLogT, mu);
        }
        return sum;
    }
}
