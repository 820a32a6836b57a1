package org.fugacity.imaginary;

import org.apache.commons.math3.analysis.differentiation.DerivativeStructure;
import org.apache.commons.math3.complex.Complex;

/** An even function z of x = mu_B/T. A density that is a function of it times dz/dx is odd, as it must be. */
enum Variable {
    /** z = cosh x, which builds in the period 2 pi i. */
    COSH,
    /** z = x^2/2, for data that show no period. */
    SQUARE;

    Complex at(Complex x) {
        return this == COSH ? x.cosh() : x.multiply(x).multiply(0.5);
    }

    /** At x = i theta, with its derivatives by theta. */
    DerivativeStructure along(DerivativeStructure theta) {
        return this == COSH ? theta.cos() : theta.pow(2).multiply(-0.5);
    }

    /** The imaginary part of dz/dx there. */
    DerivativeStructure slopeAlong(DerivativeStructure theta) {
        return this == COSH ? theta.sin() : theta;
    }

    /** The image in the first quadrant that is nearest to zero. */
    Complex folded(double real, double imaginary) {
        return new Complex(
                Math.abs(real), Math.abs(this == COSH ? Math.IEEEremainder(imaginary, 2 * Math.PI) : imaginary));
    }
}
