package org.fugacity.gauge.io.command;

import org.fugacity.lattice.Lattice;

/** The estimator that {@code init} proposes. */
final class Recommendation {
    private static final int SOURCES = 96;
    private static final int LOW_MODES = 256;

    /** Below 8x8x8x4, finding the modes costs more than they save. */
    private static final int LEAST_VOLUME = 2048;

    /** What a run with that many modes takes, rounded up from its dry run on 12x12x12x4. */
    private static final long BYTES_A_SITE = 220L * LOW_MODES;

    private Recommendation() {}

    /** The value of the key {@code estimator}.  */
    static String estimator(Lattice lattice, long heap) {
        boolean deflate = lattice.volume() >= LEAST_VOLUME && BYTES_A_SITE * lattice.volume() <= heap;
        return "{use: stochastic, noise: z4, sources: " + SOURCES
                + (deflate ? ", low-modes: " + LOW_MODES + ", dilution: even" : "") + "}";
    }
}
