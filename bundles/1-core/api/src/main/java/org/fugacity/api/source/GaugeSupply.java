package org.fugacity.api.source;

import java.util.List;
import org.fugacity.lattice.Lattice;

/** Gauge configurations to be measured. */
public non-sealed interface GaugeSupply extends Supply {
    Lattice lattice();

    /** Those that exist now, stream by stream, each stream in Markov order. */
    List<Configuration> configurations();
}
