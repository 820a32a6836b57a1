package org.fugacity.low.modes;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.fugacity.lattice.ComplexMatrix;
import org.fugacity.lattice.Team;

/**
 * The eigenvalues, ascending, and eigenvectors of a Hermitian matrix. Householder reflections and a phase for each row
 * make it real and tridiagonal, which is what the library can solve.
 */
final class HermitianEigensystem {
    private final int size;
    private final List<Reflection> reflections = new ArrayList<>();
    private final Complex[] phases;
    private final EigenDecomposition tridiagonal;

    /** From the upper triangle, of size 2 or more. */
    HermitianEigensystem(ComplexMatrix upper) {
        size = upper.rows();
        var a = new ComplexMatrix(size, size);
        for (int i = 0; i < size; i++) {
            for (int k = i; k < size; k++) {
                a.real(i)[k] = a.real(k)[i] = upper.real(i)[k];
                a.imaginary(i)[k] = k == i ? 0 : upper.imaginary(i)[k];
                a.imaginary(k)[i] = -a.imaginary(i)[k];
            }
        }
        double[] diagonal = new double[size];
        double[] offDiagonal = new double[size - 1];
        phases = new Complex[size];
        phases[0] = Complex.ONE;
        for (int k = 0; k < size - 1; k++) {
            Team.stopIfInterrupted();
            diagonal[k] = a.real(k)[k];
            Complex below = reduceColumn(a, k);
            offDiagonal[k] = below.abs();
            phases[k + 1] = phases[k].multiply(phase(below));
        }
        diagonal[size - 1] = a.real(size - 1)[size - 1];
        tridiagonal = new EigenDecomposition(diagonal, offDiagonal);
    }

    /** Reflects the rows and columns after k so that column k has one element below the diagonal, and returns that. */
    private Complex reduceColumn(ComplexMatrix a, int k) {
        var u = new Reflection(k + 1, size);
        double squares = 0;
        for (int i = k + 1; i < size; i++) {
            u.real[i] = a.real(k)[i];
            u.imaginary[i] = -a.imaginary(k)[i];
            squares += u.real[i] * u.real[i] + u.imaginary[i] * u.imaginary[i];
        }
        if (squares == 0) {
            return Complex.ZERO;
        }
        Complex below = phase(new Complex(u.real[k + 1], u.imaginary[k + 1])).multiply(-Math.sqrt(squares));
        u.real[k + 1] -= below.getReal();
        u.imaginary[k + 1] -= below.getImaginary();
        u.normalise();
        u.transform(a);
        reflections.add(0, u);
        return below;
    }

    private static Complex phase(Complex z) {
        return z.abs() == 0 ? Complex.ONE : z.divide(z.abs());
    }

    double value(int number) {
        return tridiagonal.getRealEigenvalue(size - 1 - number);
    }

    /** So many consecutive eigenvectors, as columns. */
    ComplexMatrix vectors(int first, int count) {
        var vectors = new ComplexMatrix(size, count);
        for (int column = 0; column < count; column++) {
            double[] real =
                    tridiagonal.getEigenvector(size - 1 - first - column).toArray();
            double[] imaginary = new double[size];
            for (int i = 0; i < size; i++) {
                imaginary[i] = real[i] * phases[i].getImaginary();
                real[i] *= phases[i].getReal();
            }
            reflections.forEach(reflection -> reflection.apply(real, imaginary));
            for (int i = 0; i < size; i++) {
                vectors.real(i)[column] = real[i];
                vectors.imaginary(i)[column] = imaginary[i];
            }
        }
        return vectors;
    }

    /** 1 - 2 u u^+, for a unit vector u that is zero before the element {@code from}. */
    private static final class Reflection {
        final int from;
        final double[] real;
        final double[] imaginary;

        Reflection(int from, int size) {
            this.from = from;
            this.real = new double[size];
            this.imaginary = new double[size];
        }

        void normalise() {
            double norm = Math.sqrt(dot(real, imaginary).getReal());
            for (int i = from; i < real.length; i++) {
                real[i] /= norm;
                imaginary[i] /= norm;
            }
        }

        /** u^+ (x + i y). */
        Complex dot(double[] x, double[] y) {
            double re = 0;
            double im = 0;
            for (int i = from; i < real.length; i++) {
                re += real[i] * x[i] + imaginary[i] * y[i];
                im += real[i] * y[i] - imaginary[i] * x[i];
            }
            return new Complex(re, im);
        }

        void apply(double[] x, double[] y) {
            Complex twice = dot(x, y).multiply(2);
            for (int i = from; i < real.length; i++) {
                x[i] -= twice.getReal() * real[i] - twice.getImaginary() * imaginary[i];
                y[i] -= twice.getReal() * imaginary[i] + twice.getImaginary() * real[i];
            }
        }

        /** Reflects a Hermitian A from both sides: A - u w^+ - w u^+, with w = 2 (A u - u u^+ A u). */
        void transform(ComplexMatrix a) {
            double[] x = new double[real.length];
            double[] y = new double[real.length];
            for (int i = from; i < real.length; i++) {
                double[] re = a.real(i);
                double[] im = a.imaginary(i);
                for (int k = from; k < real.length; k++) {
                    x[k] += re[k] * real[i] + im[k] * imaginary[i];
                    y[k] += re[k] * imaginary[i] - im[k] * real[i];
                }
            }
            double along = dot(x, y).getReal();
            for (int i = from; i < real.length; i++) {
                x[i] = 2 * (x[i] - along * real[i]);
                y[i] = 2 * (y[i] - along * imaginary[i]);
            }
            for (int i = from; i < real.length; i++) {
                double[] re = a.real(i);
                double[] im = a.imaginary(i);
                for (int k = from; k < real.length; k++) {
                    re[k] -= real[i] * x[k] + imaginary[i] * y[k] + x[i] * real[k] + y[i] * imaginary[k];
                    im[k] -= imaginary[i] * x[k] - real[i] * y[k] + y[i] * real[k] - x[i] * imaginary[k];
                }
            }
        }
    }
}
