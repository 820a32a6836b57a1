package org.fugacity.api.source;

import java.util.List;
import org.fugacity.api.ensemble.Measurement;
import org.fugacity.lattice.Lattice;

/** Traces that were measured elsewhere. */
public non-sealed interface TraceSupply extends Supply {
    Lattice lattice();

    /** Stream by stream, each in Markov order, at the run's order. */
    List<Measurement> measurements();
}
