package org.fugacity.lines;

import java.util.Locale;
import org.fugacity.numerics.Estimate;

/** The column {@code status} of every table. */
public enum Status {
    OK,
    /** The truncation error is too large a share of the result. */
    NOT_CONVERGED,
    /** The point lies beyond the range that is trusted, or that the data bracket. */
    BEYOND_RANGE,
    /** No matter can be in this state. */
    UNSTABLE,
    /** The conditions have no solution in the range that was allowed. */
    NO_ROOT,
    /** The statistics do not suffice: a number would be wild. */
    NOT_DETERMINED,
    /** The temperature lies beyond those of the ensembles. */
    OUTSIDE,
    /** A Pade approximant has a real pole below this potential. */
    BEYOND_POLE,
    /** A term that is needed is not known. */
    MISSING_TERMS,
    TOO_FEW_TEMPERATURES;

    /** That of the first of these conditions to fail. */
    public static Status of(boolean known, boolean determined, boolean stable) {
        if (!known) {
            return MISSING_TERMS;
        }
        if (!determined) {
            return NOT_DETERMINED;
        }
        return stable ? OK : UNSTABLE;
    }

    /** The value, if rows of this status show theirs. */
    public Estimate keep(Estimate value) {
        return switch (this) {
            case OK, NOT_CONVERGED, BEYOND_RANGE, UNSTABLE -> value;
            default -> Estimate.unknown();
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
