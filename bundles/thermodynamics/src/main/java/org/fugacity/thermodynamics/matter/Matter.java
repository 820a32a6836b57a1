package org.fugacity.thermodynamics.matter;

/** One replica of the matter at one temperature: P = p/T^4 and its derivatives by ln T, as polynomials in mu/T. */
final class Matter {
    private final Monomials monomials;
    private final double[] coefficients;

    /** The coefficients are those of P, then of dP/dln T = I/T^4, then perhaps of the second derivative. */
    Matter(Monomials monomials, double[] coefficients) {
        this.monomials = monomials;
        this.coefficients = coefficients;
    }

    Jet pressure(double[] mu) {
        return monomials.at(coefficients, 0, mu, 0);
    }

    Jet interaction(double[] mu) {
        return monomials.at(coefficients, monomials.size(), mu, 0);
    }

    /** Only an interpolation in T has. */
    boolean hasCurvature() {
        return coefficients.length > 2 * monomials.size();
    }

    /** d^2 P/dln T^2. */
    Jet curvature(double[] mu) {
        return monomials.at(coefficients, 2 * monomials.size(), mu, 0);
    }

    /** The pressure's terms of the highest order. */
    Jet lastOrder(double[] mu) {
        return monomials.at(coefficients, 0, mu, monomials.order());
    }
}
