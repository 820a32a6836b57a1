package org.fugacity.api.ensemble;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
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

    /**
     * The coupling that gives this temperature, in MeV. Empty if the line does not offer that.
     *
     * @throws InputException if the temperature lies outside the line
     */
    default OptionalDouble beta(double temperature, int nt) {
        return OptionalDouble.empty();
    }

    /** What sets the spacing at this coupling, and how well. */
    Scale scale(double beta);

    /** If the line is known to be that of other plug-ins than those named: its own, as a pipeline would name them. */
    default Optional<String> otherAction(String operator, Optional<String> gaugeAction) {
        return Optional.empty();
    }

    /** The rows of trajectory.csv for these couplings: what was fitted, and how much the slopes depend on the fit. */
    Table describe(List<Double> betas, Notices notices);
}
