package org.fugacity.thermodynamics.pressure;

import java.util.Arrays;

/**
 * A function of three potentials over T and of ln T at one point, with its first and second derivatives. Unlike the
 * library's DerivativeStructure it lets an unknown factor, which is NaN, not matter where the other factor is zero.
 */
public final class Jet {
    public static final int POTENTIALS = 3;

    /** The index of ln T, after the potentials. */
    public static final int LOG_T = 3;

    static final int SIZE = 4;

    double value;
    final double[] gradient = new double[SIZE];

    /** Row by row. Only the upper triangle is kept. */
    final double[] hessian = new double[SIZE * SIZE];

    public static Jet constant(double value) {
        var jet = new Jet();
        jet.value = value;
        return jet;
    }

    /** A function of T alone, from its value and its first two derivatives by ln T. */
    public static Jet ofLogT(double value, double slope, double curvature) {
        Jet jet = constant(value);
        jet.gradient[LOG_T] = slope;
        jet.hessian[SIZE * SIZE - 1] = curvature;
        return jet;
    }

    /** The sum of the charges times the potentials. */
    public static Jet linear(double[] charges, double[] mu) {
        Jet jet = constant(dot(charges, mu));
        System.arraycopy(charges, 0, jet.gradient, 0, POTENTIALS);
        return jet;
    }

    /** Over the potentials. */
    public static double dot(double[] a, double[] b) {
        return times(a[0], b[0]) + times(a[1], b[1]) + times(a[2], b[2]);
    }

    public double value() {
        return value;
    }

    public double derivative(int i) {
        return gradient[i];
    }

    public double derivative(int i, int j) {
        return hessian[SIZE * Math.min(i, j) + Math.max(i, j)];
    }

    /** By each potential. */
    public double[] gradient() {
        return Arrays.copyOf(gradient, POTENTIALS);
    }

    /** The derivative of the {@link #gradient} by a potential, or by ln T. */
    public double[] gradient(int i) {
        return new double[] {derivative(0, i), derivative(1, i), derivative(2, i)};
    }

    public Jet plus(Jet other) {
        return plus(1, other);
    }

    public Jet plus(double weight, Jet other) {
        Jet sum = constant(value + times(weight, other.value));
        for (int i = 0; i < SIZE; i++) {
            sum.gradient[i] = gradient[i] + times(weight, other.gradient[i]);
            for (int ij = (SIZE + 1) * i; ij < SIZE * (i + 1); ij++) {
                sum.hessian[ij] = hessian[ij] + times(weight, other.hessian[ij]);
            }
        }
        return sum;
    }

    /** offset + factor times this. */
    public Jet affine(double offset, double factor) {
        return constant(offset).plus(factor, this);
    }

    public Jet times(Jet other) {
        Jet product = constant(times(value, other.value));
        for (int i = 0; i < SIZE; i++) {
            product.gradient[i] = times(value, other.gradient[i]) + times(gradient[i], other.value);
            for (int j = i; j < SIZE; j++) {
                int ij = SIZE * i + j;
                product.hessian[ij] = times(value, other.hessian[ij])
                        + times(hessian[ij], other.value)
                        + times(gradient[i], other.gradient[j])
                        + times(gradient[j], other.gradient[i]);
            }
        }
        return product;
    }

    /** f of this, from f and its first two derivatives at its value. */
    public Jet through(double f, double slope, double curvature) {
        Jet result = constant(f);
        for (int i = 0; i < SIZE; i++) {
            result.gradient[i] = times(slope, gradient[i]);
            for (int j = i; j < SIZE; j++) {
                result.hessian[SIZE * i + j] =
                        times(slope, hessian[SIZE * i + j]) + times(curvature, times(gradient[i], gradient[j]));
            }
        }
        return result;
    }

    public Jet over(Jet other) {
        double inverse = 1 / other.value;
        return times(other.through(inverse, -inverse * inverse, 2 * inverse * inverse * inverse));
    }

    public Jet pow(double exponent) {
        double f = Math.pow(value, exponent);
        return through(f, exponent * f / value, exponent * (exponent - 1) * f / (value * value));
    }

    public Jet log() {
        return through(Math.log(value), 1 / value, -1 / (value * value));
    }

    static double times(double a, double b) {
        return a == 0 || b == 0 ? 0 : a * b;
    }
}
