package org.fugacity.api.quark;

import java.util.List;
import org.fugacity.lattice.Lattice;

/**
 * What will be asked of a configuration, so that a solver can decide what is worth preparing.
 *
 * @param masses the masses to be solved for
 * @param blockSolves how many blocks of 16 sources are solved at each mass. A solver must decide by this only in ways
 *     that leave its solutions unchanged, bit for bit, since a top-up raises it
 * @param lowModes how many low modes the estimator will hand over
 * @param memory the bytes that the run has in all
 */
public record Workload(Lattice lattice, List<Double> masses, int blockSolves, int lowModes, long memory) {
    public Workload {
        masses = List.copyOf(masses);
    }
}
