package org.fugacity.generation.kernels;

/**
 * All arithmetic of generation, a block of sites at a time; see {@link Layout} for blocks, places and hops. Matrices
 * have 18 reals, row by row, and quark fields 6 on the sites of one parity. Results never overlap other arguments.
 * Thread-safe.
 */
public interface Kernels {
    /** No array is longer. */
    int MAX_LENGTH = 1 << 30;

    Layout layout();

    /** The relative rounding error. */
    double epsilon();

    /** So many zeros. */
    Reals allocate(int length);

    /** Copies the block of matrices at a place to place 0. */
    void permute(Reals out, Reals in, int at);

    /**
     * Sets the block at {@code to} to weight a b, or adds that. Each place is the first of its block, and the complement
     * ~place of a factor means its adjoint.
     */
    void multiply(Reals out, int to, boolean add, double weight, Reals a, int atA, Reals b, int atB);

    /** odd(x) = sum over hops of link(x, hop) even(x + hop), on one odd block. Links are in the order of the hops. */
    void gather(Reals odd, int block, Reals links, Reals even);

    /** even(x + hop) += link(x, hop)^+ odd(x), for the hops order[from] to order[to - 1] in turn. */
    void scatter(Reals even, Reals links, Reals odd, int[] order, int from, int to);

    /** link(x, hop) += weight odd(x) even(x + hop)^+, for the hops of one odd block. */
    void addOuterProducts(Reals links, int block, double weight, Reals odd, Reals even);

    /** out = keep out + weight in, on whole vectors of reals from these indices. Where keep is 0, out is not read. */
    void combine(Reals out, int to, double keep, double weight, Reals in, int from, int length);

    /** A step of conjugate gradients on a range of reals: x += alpha p, then p = beta p + zeta r. */
    void advance(Reals x, Reals p, Reals r, double alpha, double beta, double zeta, int from, int to);

    /** The sum of products over a range of whole blocks, in a fixed order. */
    double dot(Reals a, Reals b, int from, int to);
}
