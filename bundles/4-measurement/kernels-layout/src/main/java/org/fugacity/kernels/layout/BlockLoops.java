package org.fugacity.kernels.layout;

/** Products with the 16 columns of a block in single precision, whose complex rows are 32 reals each. */
public interface BlockLoops {
    /** The reals of a complex row. */
    int COMPLEX_ROW = 2 * Loops.ROW;

    /** The reals of a 16x16 complex matrix. */
    int SQUARE = Loops.ROW * COMPLEX_ROW;

    /** Adds v^+ x over so many complex rows, a multiple of 4, to the 16x16 matrix at {@code cAt}. */
    void addOverlaps(float[] c, int cAt, float[] v, float[] x, int at, int rows);

    /** Adds v c to x over so many complex rows, a multiple of 4, with the 16x16 matrix at {@code cAt}. */
    void addProduct(float[] x, float[] v, int at, int rows, float[] c, int cAt);
}
