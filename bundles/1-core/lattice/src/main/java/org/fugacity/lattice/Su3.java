package org.fugacity.lattice;

/**
 * Complex 3x3 matrices held in arrays: 18 reals from an offset, row by row, real part first.
 *
 * <p>The result comes first among the arguments, and must not overlap a factor.
 */
public final class Su3 {
    /** The reals of one matrix. */
    public static final int REALS = 18;

    private Su3() {}

    /** c = a b. */
    public static void times(double[] c, int ic, double[] a, int ia, double[] b, int ib) {
        for (int i = 0; i < 3; i++) {
            row(c, ic + 6 * i, a, ia + 6 * i, 2, 1, b, ib, 6, 2, 1);
        }
    }

    /** c = a b^+. */
    public static void timesAdjoint(double[] c, int ic, double[] a, int ia, double[] b, int ib) {
        for (int i = 0; i < 3; i++) {
            row(c, ic + 6 * i, a, ia + 6 * i, 2, 1, b, ib, 2, 6, -1);
        }
    }

    /** c = a^+ b. */
    public static void adjointTimes(double[] c, int ic, double[] a, int ia, double[] b, int ib) {
        for (int i = 0; i < 3; i++) {
            row(c, ic + 6 * i, a, ia + 2 * i, 6, -1, b, ib, 6, 2, 1);
        }
    }

    /** One row of a product; the strides transpose a factor and the signs conjugate it. */
    private static void row(
            double[] c,
            int ic,
            double[] a,
            int ia,
            int strideA,
            double signA,
            double[] b,
            int ib,
            int inner,
            int outer,
            double signB) {
        double r0 = a[ia], i0 = signA * a[ia + 1];
        double r1 = a[ia + strideA], i1 = signA * a[ia + strideA + 1];
        double r2 = a[ia + 2 * strideA], i2 = signA * a[ia + 2 * strideA + 1];
        for (int j = 0; j < 3; j++) {
            int k = ib + outer * j;
            double x0 = b[k], y0 = signB * b[k + 1];
            double x1 = b[k + inner], y1 = signB * b[k + inner + 1];
            double x2 = b[k + 2 * inner], y2 = signB * b[k + 2 * inner + 1];
            c[ic + 2 * j] = (r0 * x0 - i0 * y0) + (r1 * x1 - i1 * y1) + (r2 * x2 - i2 * y2);
            c[ic + 2 * j + 1] = (r0 * y0 + i0 * x0) + (r1 * y1 + i1 * x1) + (r2 * y2 + i2 * x2);
        }
    }

    /** c += weight a. */
    public static void addScaled(double[] c, int ic, double weight, double[] a, int ia) {
        for (int k = 0; k < REALS; k++) {
            c[ic + k] += weight * a[ia + k];
        }
    }

    public static void setIdentity(double[] c, int ic) {
        for (int k = 0; k < REALS; k++) {
            c[ic + k] = k % 8 == 0 ? 1 : 0;
        }
    }

    public static double realTrace(double[] a, int ia) {
        return a[ia] + a[ia + 8] + a[ia + 16];
    }

    public static double imaginaryTrace(double[] a, int ia) {
        return a[ia + 1] + a[ia + 9] + a[ia + 17];
    }

    /** Re tr(a b^+). */
    public static double overlap(double[] a, int ia, double[] b, int ib) {
        double sum = 0;
        for (int k = 0; k < REALS; k++) {
            sum += a[ia + k] * b[ib + k];
        }
        return sum;
    }

    /** Sets the third row to the conjugate cross product of the first two, as in any SU(3) matrix. */
    public static void completeThirdRow(double[] a, int ia) {
        for (int i = 0; i < 3; i++) {
            int j = ia + 2 * ((i + 1) % 3);
            int k = ia + 2 * ((i + 2) % 3);
            a[ia + 12 + 2 * i] = a[j] * a[k + 6] - a[j + 1] * a[k + 7] - (a[k] * a[j + 6] - a[k + 1] * a[j + 7]);
            a[ia + 13 + 2 * i] = a[k] * a[j + 7] + a[k + 1] * a[j + 6] - (a[j] * a[k + 7] + a[j + 1] * a[k + 6]);
        }
    }

    /** Makes a matrix special unitary by Gram-Schmidt on its first two rows. */
    public static void reunitarise(double[] a, int ia) {
        normaliseRow(a, ia);
        double re = 0;
        double im = 0;
        for (int k = ia; k < ia + 6; k += 2) {
            re += a[k] * a[k + 6] + a[k + 1] * a[k + 7];
            im += a[k] * a[k + 7] - a[k + 1] * a[k + 6];
        }
        for (int k = ia; k < ia + 6; k += 2) {
            a[k + 6] -= re * a[k] - im * a[k + 1];
            a[k + 7] -= re * a[k + 1] + im * a[k];
        }
        normaliseRow(a, ia + 6);
        completeThirdRow(a, ia);
    }

    private static void normaliseRow(double[] a, int from) {
        double norm = 0;
        for (int k = from; k < from + 6; k++) {
            norm += a[k] * a[k];
        }
        double scale = 1 / Math.sqrt(norm);
        for (int k = from; k < from + 6; k++) {
            a[k] *= scale;
        }
    }
}
