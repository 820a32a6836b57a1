package org.fugacity.thermodynamics.matter;

/** A term of p/T^4 that is not expanded: a weight times the exponential of charges times mu/T, as in a gas of hadrons. */
public final class Exponential {
    private final double[] charges;
    private final double[] weight;

    /** The weight comes with its first two derivatives by ln T. */
    public Exponential(double[] charges, double[] weight) {
        this.charges = charges.clone();
        this.weight = weight.clone();
    }

    /** Adds this derivative by ln T to a sum. */
    void addTo(Derivatives sum, int derivative, double[] mu) {
        double value = weight[derivative] * Math.exp(State.dot(charges, mu));
        sum.constant += weight[derivative];
        sum.change += value - weight[derivative];
        for (int i = 0; i < charges.length; i++) {
            sum.gradient[i] += value * charges[i];
            for (int j = 0; j < charges.length; j++) {
                sum.hessian[i][j] += value * charges[i] * charges[j];
            }
        }
    }
}
