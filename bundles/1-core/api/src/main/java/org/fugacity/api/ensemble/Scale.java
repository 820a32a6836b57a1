package org.fugacity.api.ensemble;

import java.util.Optional;
import java.util.OptionalDouble;
import org.fugacity.numerics.Estimate;

/**
 * What sets an ensemble's spacing, and so its temperature.
 *
 * @param name the same for all ensembles on one scale; empty if the temperature was simply stated
 * @param aFk the kaon decay constant in lattice units, if the scale gives it
 * @param shift the error of ln T, which is minus that of ln a, as an estimate of the value zero
 */
public record Scale(Optional<String> name, OptionalDouble aFk, Estimate shift) {
    public static final Scale UNKNOWN = new Scale(Optional.empty(), OptionalDouble.empty(), Estimate.exact(0));

    /** This one, with what it leaves open from another. */
    public Scale or(Scale other) {
        return new Scale(
                name.or(other::name),
                aFk.isPresent() ? aFk : other.aFk,
                shift.origins().isEmpty() ? other.shift : shift);
    }
}
