package org.fugacity.api.ensemble;

/**
 * Degenerate flavours of staggered quarks.
 *
 * @param mass bare and in lattice units, for M = am + D/2
 * @param flavours n_f
 * @param theta Im mu/T: a hop of h sites forward in time carries e^(i h theta/Nt)
 */
public record Quark(double mass, int flavours, double theta) {
    /** n_f/4, the power of det M in the weight of a gauge field. */
    public double weight() {
        return flavours / 4.0;
    }
}
