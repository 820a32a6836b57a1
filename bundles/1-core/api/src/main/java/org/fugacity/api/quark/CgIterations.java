package org.fugacity.api.quark;

/**
 * The loop of conjugate gradients for K x = b, with K = m^2 - D_eo D_oe/4, in single precision. A device runs it
 * without the host.
 */
public interface CgIterations {
    /** A source whose squared residual has fallen this far below one is at the rounding of floats, and rests. */
    double EXHAUSTED = 1e-14;

    /**
     * Iterates until no source has a squared residual above {@code enough}. Some source has at first, and the budget is
     * positive.
     *
     * @param rr each source's squared residual, which is updated
     * @return the iterations, at most the budget
     */
    int run(Vectors vectors, double massSquared, double[] rr, double[] enough, int budget);

    /** The solution, the residual and the search direction on the even sites, and a field for the loop's own use. */
    record Vectors(HalfField x, HalfField r, HalfField p, HalfField odd) {}
}
