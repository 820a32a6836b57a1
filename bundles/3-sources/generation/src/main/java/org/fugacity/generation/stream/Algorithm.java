package org.fugacity.generation.stream;

import java.util.List;
import org.fugacity.generation.dynamics.Numerics;
import org.fugacity.generation.dynamics.Updater;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Team;

/** The settings of a generating source, and what differs between RHMC and the R algorithm as a stream sees it. */
public interface Algorithm {
    StreamSettings stream();

    double forceResidual();

    /** As in {@code use}. */
    String name();

    /** Those of its own settings that shape the trajectories. */
    Definition definition();

    Updater updater(Lattice lattice, Numerics numerics, Team team);

    /** The number of steps of the trajectory after these, the same for all after the warm-up. */
    int steps(Lattice lattice, int warmUp, List<HistoryRow> history);
}
