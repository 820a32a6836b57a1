package org.fugacity.thermodynamics.matter;

/** A function of three potentials at one point, with its first and second derivatives. */
final class Derivatives {
    /** The term of order zero: NaN if it is not known. */
    double constant;

    final double[] gradient = new double[Monomials.VARIABLES];
    final double[][] hessian = new double[Monomials.VARIABLES][Monomials.VARIABLES];
    /** The sum of the other terms. */
    double change;

    Derivatives(double constant) {
        this.constant = constant;
    }

    double value() {
        return constant + change;
    }
}
