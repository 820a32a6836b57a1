package org.fugacity.generation.stream;

import java.util.List;
import org.fugacity.generation.dynamics.Numerics;
import org.fugacity.generation.dynamics.Updater;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Team;

/** An algorithm, with the settings of one folder. */
record Method(Algorithm algorithm, Definition definition, Numerics numerics) {
    Updater updater(Lattice lattice, Team team) {
        return algorithm.updater(definition, lattice, numerics, team);
    }

    /** Of the trajectory after a history. Once the warm-up is over they stay as they were, whoever tuned them. */
    int steps(Lattice lattice, int warmUp, List<HistoryRow> history) {
        return history.size() > warmUp
                ? history.get(history.size() - 1).steps()
                : algorithm.steps(definition, lattice, history);
    }
}
