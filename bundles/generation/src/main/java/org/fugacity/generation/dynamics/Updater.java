package org.fugacity.generation.dynamics;

import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.GaugeLoops;
import org.fugacity.lattice.Seed;

/** An algorithm that moves a gauge field along one trajectory. An instance serves one thread. */
public interface Updater {
    /**
     * A pure function of its arguments.
     *
     * @param loops those of the start
     * @throws SolverFailure if a solve fails
     */
    Proposal propose(GaugeField start, GaugeLoops loops, Couplings couplings, int steps, Seed seed);

    /** Estimates of tr M^-1 a site from one source: the light flavour's, then the heavy one's. */
    double[] condensates(GaugeField links, Couplings couplings, Seed seed);
}
