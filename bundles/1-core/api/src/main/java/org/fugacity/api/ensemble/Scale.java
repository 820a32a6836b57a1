package org.fugacity.api.ensemble;

import java.util.Optional;
import java.util.OptionalDouble;
import org.fugacity.numerics.ErrorKind;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Origin;

/**
 * What sets an ensemble's spacing, and so its temperature.
 *
 * @param name the same for all ensembles on one scale; empty if the temperature was simply stated
 * @param aFk the kaon decay constant in lattice units, if the scale gives it
 * @param shift the error of ln T, which is minus that of ln a, as an estimate of the value zero
 */
public record Scale(Optional<String> name, OptionalDouble aFk, Estimate shift) {
    public static final Scale UNKNOWN = new Scale(Optional.empty(), OptionalDouble.empty(), Estimate.exact(0));

    /** The errors that temperatures and spacings are stated with. They are taken to move all together, and so never average down. */
    public static final Origin STATED = new Origin(ErrorKind.SCALE, "stated temperatures");

    /** This one, with what it leaves open from another. */
    public Scale or(Scale other) {
        return new Scale(
                name.or(other::name),
                aFk.isPresent() ? aFk : other.aFk,
                shift.origins().isEmpty() ? other.shift : shift);
    }
}
