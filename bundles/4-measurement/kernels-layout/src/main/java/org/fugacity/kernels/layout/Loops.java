package org.fugacity.kernels.layout;

import org.fugacity.api.quark.HalfField;

/**
 * The inner loops in one precision, on arrays of type A. A site is 6 rows (3 colours, real then imaginary) of 16
 * sources. Every sum runs within one source, so that the width of a vector cannot change its order.
 */
public interface Loops<A> {
    /** The sources in a row. */
    int ROW = HalfField.SOURCES;

    /** The reals of a site. */
    int SITE = HalfField.REALS_PER_SITE;

    /**
     * Sets the site at {@code sumAt} to sum_j link_j in(neighbour_j), over so many consecutive links and neighbours. A
     * neighbour is an offset into {@code in}.
     */
    void gather(A sum, int sumAt, A links, int linkAt, int[] neighbours, int neighbourAt, int hops, A in);

    /**
     * out = a x + b y + c out over so many sites, with y at the same offset as out, and adds the squares of the result to
     * the row at {@code normAt}.
     */
    void update(A out, int at, int sites, Factors<A> factors, A x, int xAt, A y, A norm, int normAt);

    /** Adds x^+ y over so many sites to the two rows, real and imaginary, at {@code sumAt}. */
    void dot(A sum, int sumAt, A x, int xAt, A y, int yAt, int sites);
}
