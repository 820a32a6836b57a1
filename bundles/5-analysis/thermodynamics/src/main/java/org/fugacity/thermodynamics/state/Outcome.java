package org.fugacity.thermodynamics.state;

import java.util.Map;
import java.util.Optional;
import org.fugacity.lines.Status;
import org.fugacity.numerics.Estimate;

/** What was found at a {@link Target}. There are values and a state only where rows of its status show them. */
public record Outcome(Status status, Map<Quantity, Estimate> values, Optional<State> state) {
    public static Outcome failed(Status status) {
        return new Outcome(status, Map.of(), Optional.empty());
    }

    /** Unknown if there is none. */
    public Estimate get(Quantity quantity) {
        return values.getOrDefault(quantity, Estimate.unknown());
    }

    /** The same values under another status. */
    public Outcome as(Status other) {
        return new Outcome(other, values, state);
    }
}
