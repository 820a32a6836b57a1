package org.fugacity.api.quark;

import java.util.List;
import org.fugacity.lattice.Lattice;

/**
 * What will be asked of a configuration, so that a solver can decide what is worth preparing.
 *
 * @param masses the masses to be solved for
 * @param blockSolves how often one batch calls the solver. The number of batches is not told, since a top-up raises it
 *     and must not change a solution
 * @param lowModes how many low modes the estimator will hand over
 * @param memory the bytes that the run has in all, or fewer if the solver's share of those would not fit
 */
public record Workload(Lattice lattice, List<Double> masses, int blockSolves, int lowModes, long memory) {
    public Workload {
        masses = List.copyOf(masses);
    }
}
