package org.fugacity.bench;

import org.fugacity.api.ensemble.Masses;
import org.fugacity.lattice.Lattice;

/** The measurement that is timed, on the gauge file in the scratch folder. */
record Job(Scratch scratch, Lattice lattice, Masses masses, double u0, int sources) {
    static final String GAUGE_FILE = "gauge.milc";
    static final int ORDER = 6;
    static final double RESIDUAL = 1e-6;
}
