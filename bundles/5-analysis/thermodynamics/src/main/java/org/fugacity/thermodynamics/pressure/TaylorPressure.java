package org.fugacity.thermodynamics.pressure;

/** The truncated Taylor series. */
public final class TaylorPressure implements Pressure {
    private static final int ANY_ORDER = 1000;

    private final Monomials monomials;
    private final double[] coefficients;

    /** The constant is the first term. Each has its coefficient and two derivatives of it by ln T; they are not copied. */
    public TaylorPressure(Monomials monomials, double[] coefficients) {
        this.monomials = monomials;
        this.coefficients = coefficients;
    }

    @Override
    public Jet atZeroMu() {
        return Jet.ofLogT(coefficients[0], coefficients[1], coefficients[2]);
    }

    @Override
    public Jet change(double[] mu) {
        return monomials.sum(coefficients, mu, 1, ANY_ORDER);
    }

    /** The terms of one order. */
    public Jet order(int order, double[] mu) {
        return monomials.sum(coefficients, mu, order, order);
    }
}
