package org.fugacity.api.ensemble;

import java.util.Optional;
import java.util.OptionalInt;

/**
 * How far an ensemble's numbers can be trusted.
 *
 * @param soundOrder the highest order whose errors are sound, 0 if none; empty if unknown, as of a published table
 * @param missingIsZero whether the terms that a table lacks were taken as zero; empty if it came from no table
 * @param roughPartner whether c_00 and b_00 rest on a zero-temperature partner whose errors are rough
 */
public record Caveats(OptionalInt soundOrder, Optional<Boolean> missingIsZero, boolean roughPartner) {
    public static final Caveats NONE = new Caveats(OptionalInt.empty(), Optional.empty(), false);

    /** From the verdict on a whole ensemble, which vouches for the second order only. */
    public Caveats(Optional<ErrorQuality> errors, Optional<Boolean> missingIsZero) {
        this(
                errors.stream()
                        .mapToInt(each -> each == ErrorQuality.SOUND ? 2 : 0)
                        .findAny(),
                missingIsZero,
                false);
    }

    public Caveats withRoughPartner(boolean rough) {
        return new Caveats(soundOrder, missingIsZero, rough);
    }

    /** Of the ensemble as a whole, which is that of its second order. */
    public Optional<ErrorQuality> errors() {
        return errors(2);
    }

    /** Of a coefficient of this total order. */
    public Optional<ErrorQuality> errors(int order) {
        return soundOrder.stream()
                .mapToObj(sound -> Math.max(2, order) <= sound && !(order == 0 && roughPartner)
                        ? ErrorQuality.SOUND
                        : ErrorQuality.ROUGH)
                .findAny();
    }

    public boolean isRough() {
        return errors().equals(Optional.of(ErrorQuality.ROUGH));
    }
}
