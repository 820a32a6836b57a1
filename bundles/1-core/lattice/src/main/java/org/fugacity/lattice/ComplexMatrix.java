package org.fugacity.lattice;

import java.util.Optional;

/** A small dense complex matrix in double precision, such as the overlaps of a few hundred lattice vectors. Mutable. */
public final class ComplexMatrix {
    private final int columns;
    private final double[][] real;
    private final double[][] imaginary;

    /** All zero. */
    public ComplexMatrix(int rows, int columns) {
        this.columns = columns;
        this.real = new double[rows][columns];
        this.imaginary = new double[rows][columns];
    }

    public int rows() {
        return real.length;
    }

    public int columns() {
        return columns;
    }

    /** The live real parts of a row. */
    public double[] real(int row) {
        return real[row];
    }

    /** The live imaginary parts of a row. */
    public double[] imaginary(int row) {
        return imaginary[row];
    }

    /** A copy of the first rows of some consecutive columns. */
    public ComplexMatrix part(int rows, int firstColumn, int count) {
        var part = new ComplexMatrix(rows, count);
        for (int row = 0; row < rows; row++) {
            System.arraycopy(real[row], firstColumn, part.real[row], 0, count);
            System.arraycopy(imaginary[row], firstColumn, part.imaginary[row], 0, count);
        }
        return part;
    }

    /** Overwrites the first rows of some consecutive columns. */
    public void setPart(int firstColumn, ComplexMatrix part) {
        for (int row = 0; row < part.rows(); row++) {
            System.arraycopy(part.real[row], 0, real[row], firstColumn, part.columns);
            System.arraycopy(part.imaginary[row], 0, imaginary[row], firstColumn, part.columns);
        }
    }

    /**
     * Takes this as the upper triangle of a Hermitian H, and returns the upper triangular W with W^+ (H + shift) W = 1,
     * the inverse of Cholesky's factor. So W W^+ is the inverse of H + shift. Empty unless that is positive definite.
     */
    public Optional<ComplexMatrix> inverseCholeskyFactor(double shift) {
        ComplexMatrix r = part(columns, 0, columns);
        for (int k = 0; k < columns; k++) {
            double pivot = r.real[k][k] + shift;
            if (!(pivot > 0)) {
                return Optional.empty();
            }
            r.real[k][k] = pivot;
            r.scaleRow(k, 1 / Math.sqrt(pivot));
            for (int i = k + 1; i < columns; i++) {
                r.addRow(i, -r.real[k][i], r.imaginary[k][i], r, k, i);
            }
        }
        var w = new ComplexMatrix(columns, columns);
        for (int i = columns - 1; i >= 0; i--) {
            w.real[i][i] = 1;
            for (int k = i + 1; k < columns; k++) {
                w.addRow(i, -r.real[i][k], -r.imaginary[i][k], w, k, k);
            }
            w.scaleRow(i, 1 / r.real[i][i]);
        }
        return Optional.of(w);
    }

    /** this this^+, for a square upper triangular matrix. */
    public ComplexMatrix triangleTimesAdjoint() {
        var adjoint = new ComplexMatrix(columns, columns);
        for (int i = 0; i < columns; i++) {
            for (int k = i; k < columns; k++) {
                adjoint.real[k][i] = real[i][k];
                adjoint.imaginary[k][i] = -imaginary[i][k];
            }
        }
        var product = new ComplexMatrix(columns, columns);
        for (int i = 0; i < columns; i++) {
            for (int k = i; k < columns; k++) {
                product.addRow(i, real[i][k], imaginary[i][k], adjoint, k, 0);
            }
        }
        return product;
    }

    public ComplexMatrix times(ComplexMatrix other) {
        var product = new ComplexMatrix(rows(), other.columns);
        for (int i = 0; i < rows(); i++) {
            for (int k = 0; k < columns; k++) {
                product.addRow(i, real[i][k], imaginary[i][k], other, k, 0);
            }
        }
        return product;
    }

    public void scaleRow(int row, double factor) {
        for (int k = 0; k < columns; k++) {
            real[row][k] *= factor;
            imaginary[row][k] *= factor;
        }
    }

    /** Adds (re + i im) times a row of another matrix to a row of this one, from a column on. */
    private void addRow(int row, double re, double im, ComplexMatrix other, int otherRow, int from) {
        double[] x = other.real[otherRow];
        double[] y = other.imaginary[otherRow];
        double[] outRe = real[row];
        double[] outIm = imaginary[row];
        for (int k = from; k < columns; k++) {
            outRe[k] += re * x[k] - im * y[k];
        }
        for (int k = from; k < columns; k++) {
            outIm[k] += re * y[k] + im * x[k];
        }
    }
}
