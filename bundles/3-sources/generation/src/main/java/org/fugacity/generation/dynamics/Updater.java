package org.fugacity.generation.dynamics;

import org.fugacity.api.RunException;
import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.GaugeLoops;
import org.fugacity.lattice.Seed;

/** An algorithm that moves a gauge field along one trajectory. An instance serves one thread. */
public interface Updater {
    /**
     * A pure function of its arguments.
     *
     * @param loops those of the start
     * @throws RunException if a solve fails
     */
    Proposal propose(GaugeField start, GaugeLoops loops, Couplings couplings, int steps, Seed seed);

    Dynamics dynamics();
}
