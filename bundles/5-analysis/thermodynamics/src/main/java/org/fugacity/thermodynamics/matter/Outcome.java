package org.fugacity.thermodynamics.matter;

import java.util.Map;
import java.util.Optional;
import org.fugacity.lines.Status;
import org.fugacity.numerics.Estimate;

/** What was found at a {@link Target}: no values and no state unless the status is ok or unstable. */
public record Outcome(Status status, Map<Quantity, Estimate> values, Optional<State> state) {
    public static Outcome failed(Status status) {
        return new Outcome(status, Map.of(), Optional.empty());
    }

    /** NaN if there is none. */
    public Estimate get(Quantity quantity) {
        return values.getOrDefault(quantity, Expansion.UNKNOWN);
    }
}
