package org.fugacity.links.kernels;

/**
 * All arithmetic of the link engine, a block of sites at a time; see {@link SiteLayout} for blocks, places and hops. Matrices
 * have 18 reals, row by row, and quark fields 6 on the sites of one parity. Results never overlap other arguments.
 * Thread-safe.
 */
public interface SiteKernels {
    /** No array is longer. */
    int MAX_LENGTH = 1 << 30;

    SiteLayout layout();

    /** The relative rounding error. */
    double epsilon();

    /** So many zeros. */
    LaneArray allocate(int length);

    /** Copies the block of matrices at a place to place 0. */
    void permute(LaneArray out, LaneArray in, int at);

    /**
     * Sets the block at {@code to} to weight a b, or adds that. The factors are {@link Operand}s, and each place is the first of
     * its block.
     */
    void multiply(LaneArray out, int to, boolean add, double weight, LaneArray a, int atA, LaneArray b, int atB);

    /** The same for weight a b c. */
    void multiply(
            LaneArray out,
            int to,
            boolean add,
            double weight,
            LaneArray a,
            int atA,
            LaneArray b,
            int atB,
            LaneArray c,
            int atC);

    /** Multiplies each matrix of the block at a place by its site's number, in a field of one real a site. */
    void scaleLanes(LaneArray matrices, LaneArray factors, int at);

    /** odd(x) = sum over {@linkplain SiteLayout#neighbours() neighbours} n of link(x, n) even(n), on one odd block. */
    void gather(LaneArray odd, int block, LaneArray links, LaneArray even);

    /** even(n) += link(x, n)^+ odd(x), for the links order[from] to order[to - 1] in turn. */
    void scatter(LaneArray even, LaneArray links, LaneArray odd, int[] order, int from, int to);

    /** link(x, hop) += weight odd(x) even(x + hop)^+, for the hops of one odd block. */
    void addOuterProducts(LaneArray links, int block, double weight, LaneArray odd, LaneArray even);

    /** out = keep out + weight in, on whole vectors of reals from these indices. Where keep is 0, out is not read. */
    void combine(LaneArray out, int to, double keep, double weight, LaneArray in, int from, int length);

    /** A step of conjugate gradients on a range of reals: x += alpha p, then p = beta p + zeta r. */
    void advance(LaneArray x, LaneArray p, LaneArray r, double alpha, double beta, double zeta, int from, int to);

    /** The sum of products over a range of whole blocks, in a fixed order. */
    double dot(LaneArray a, LaneArray b, int from, int to);
}
