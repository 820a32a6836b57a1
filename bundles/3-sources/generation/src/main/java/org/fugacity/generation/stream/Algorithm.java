package org.fugacity.generation.stream;

import java.util.List;
import org.fugacity.api.ensemble.Masses;
import org.fugacity.generation.dynamics.Numerics;
import org.fugacity.generation.dynamics.Updater;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Team;

/**
 * The settings of a generating source, and what differs between RHMC and the R algorithm as a stream sees it. A setting
 * that the pipeline leaves open is the folder's own, so the trajectories are made from a folder's definition.
 */
public interface Algorithm {
    String LENGTH = "length";
    String FORCE_RESIDUAL = "force-residual";

    StreamSettings stream();

    /** As in {@code use}. */
    String name();

    /** Those of its own settings that the pipeline fixes. */
    Definition stated();

    /** What a new folder gets for the settings that may be left open. */
    Definition defaults(Masses masses);

    /** What they were in folders of versions 1 and 2. */
    Definition formerDefaults();

    /** Whether no open setting changes the distribution. */
    boolean isExact();

    Updater updater(Definition definition, Lattice lattice, Numerics numerics, Team team);

    /** The number of steps of the trajectory after these of the warm-up. */
    int steps(Definition definition, Lattice lattice, List<HistoryRow> warmUp);

    /** What speaks against these settings, each reading on from the ensemble's name. */
    List<String> doubts(Definition definition, Masses masses);
}
