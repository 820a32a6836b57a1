package org.fugacity.api.quark;

import java.util.Optional;
import org.fugacity.api.InputException;
import org.fugacity.lattice.Team;

/** A method for M x = b. */
public interface Solver {
    /** The true |b - Mx|/|b| that every source must reach. The pipeline checks each solution against it. */
    double residual();

    /**
     * The memory that it will need. Called before any solve.
     *
     * @throws InputException if it cannot do such work
     */
    Footprint footprint(Workload workload);

    /** Does what a configuration's units share, once. The low modes are the estimator's, if it has any. */
    Inverter prepare(Dirac dirac, Workload workload, Optional<LowModes> lowModes, Team team);

    /** For a dry run on a lattice that is too large to be solved on. By default that of conjugate gradients. */
    default SolverCost cost(Workload workload, Spectrum spectrum) {
        return new SolverCost(Cost.NONE, mass -> SolverCost.conjugateGradients(spectrum, 0, mass, residual()));
    }
}
