package org.fugacity.thermodynamics.matter;

import java.util.List;
import java.util.Locale;
import org.fugacity.numerics.Estimate;

/** The column {@code status} of a table. */
public enum Status {
    OK,
    /** The conditions have no solution in the range that was allowed. */
    NO_ROOT,
    /** The statistics do not suffice: a number would be wild. */
    NOT_DETERMINED,
    /** The same for all points but zero density, because of the susceptibilities there. Tables do not tell the two apart. */
    NONE_DETERMINED,
    /** The temperature lies beyond those of the ensembles. */
    OUTSIDE,
    /** mu_B/T is larger than the series is trusted for. */
    BEYOND_RANGE,
    /** The last order contributes too much. */
    NOT_CONVERGED,
    /** No matter can be in this state: see {@link Stability}. */
    UNSTABLE,
    /** A Pade approximant has a real pole below this potential. */
    BEYOND_POLE,
    /** A term that is needed is not known. */
    MISSING_TERMS;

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
            case OK, BEYOND_RANGE, NOT_CONVERGED, UNSTABLE -> value;
            case NO_ROOT, NOT_DETERMINED, NONE_DETERMINED, OUTSIDE, BEYOND_POLE, MISSING_TERMS -> Expansion.UNKNOWN;
        };
    }

    /** Whether a value lies this many errors or more above zero. One without an error need only be positive. */
    public static boolean isAboveZero(Estimate estimate, double errors) {
        return estimate.value() > 0
                && estimate.value() >= errors * estimate.error().orElse(0);
    }

    /** The same on either side of zero. */
    public static boolean isAwayFromZero(Estimate estimate, double errors) {
        return isAboveZero(Estimate.sum(List.of(estimate), Math.signum(estimate.value())), errors);
    }

    @Override
    public String toString() {
        return (this == NONE_DETERMINED ? NOT_DETERMINED : this)
                .name()
                .toLowerCase(Locale.ROOT)
                .replace('_', '-');
    }
}
