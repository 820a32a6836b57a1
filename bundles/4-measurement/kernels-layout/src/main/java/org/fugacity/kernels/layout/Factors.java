package org.fugacity.kernels.layout;

/**
 * The factors of a x + b y + c out, as three rows of an array. A term that is absent must not be read, since a field fresh from
 * the pool may hold anything.
 */
public record Factors<A>(A rows, boolean hasY, boolean hasOut) {
    public static final int X = Reals.ALIGNED;
    public static final int Y = X + Loops.ROW;
    public static final int OUT = Y + Loops.ROW;

    static <A> Factors<A> of(Reals<A> reals, double[] a, double[] b, double[] c) {
        A rows = reals.allocate(3 * Loops.ROW);
        reals.write(rows, X, a, 0, Loops.ROW);
        reals.write(rows, Y, b, 0, Loops.ROW);
        reals.write(rows, OUT, c, 0, Loops.ROW);
        return new Factors<>(rows, anyNonZero(b), anyNonZero(c));
    }

    private static boolean anyNonZero(double[] values) {
        for (double value : values) {
            if (value != 0) {
                return true;
            }
        }
        return false;
    }
}
