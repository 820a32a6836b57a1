package org.fugacity.gauge.io.command;

import org.fugacity.lattice.Lattice;

/** The estimator that {@code init} proposes. */
final class Recommendation {
    private static final int SOURCES = 96;
    private static final int LOW_MODES = 256;

    /** Below 8x8x8x4, finding the modes costs more than they save. */
    private static final int LEAST_VOLUME = 2048;

    /** A mode is three complex doubles on half the sites, and the search holds about three vectors for each. */
    private static final long BYTES_A_SITE = 3L * LOW_MODES * 3 * Double.BYTES;

    private Recommendation() {}

    /** The value of the key {@code estimator}. Low modes may take half of the heap. */
    static String estimator(Lattice lattice, long heap) {
        boolean deflate = lattice.volume() >= LEAST_VOLUME && BYTES_A_SITE * lattice.volume() <= heap / 2;
        return "{use: stochastic, noise: z4, sources: " + SOURCES
                + (deflate ? ", low-modes: " + LOW_MODES + ", dilution: even" : "") + "}";
    }
}
