package org.fugacity.api.ensemble;

import java.util.Optional;

/**
 * How far an ensemble's numbers can be trusted.
 *
 * @param errors empty if nothing is known, as of a published table
 * @param missingIsZero whether the terms that a table lacks were taken as zero; empty if it came from no table
 */
public record Caveats(Optional<ErrorQuality> errors, Optional<Boolean> missingIsZero) {
    public static final Caveats NONE = new Caveats(Optional.empty(), Optional.empty());

    public boolean isRough() {
        return errors.equals(Optional.of(ErrorQuality.ROUGH));
    }
}
