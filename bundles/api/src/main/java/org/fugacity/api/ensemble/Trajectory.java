package org.fugacity.api.ensemble;

import java.util.List;
import org.fugacity.api.InputException;
import org.fugacity.api.Notices;
import org.fugacity.api.Table;

/** A line of constant physics: masses, u0, spacing and slopes as functions of beta. */
public interface Trajectory {
    /**
     * Everything but the temperature, which needs Nt.
     *
     * @throws InputException if the table is bad or beta lies outside it
     */
    Parameters at(double beta);

    /** The rows of trajectory.csv for these couplings: what was fitted, and how much the slopes depend on the fit. */
    Table describe(List<Double> betas, Notices notices);
}
