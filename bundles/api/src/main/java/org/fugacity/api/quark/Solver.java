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
}
