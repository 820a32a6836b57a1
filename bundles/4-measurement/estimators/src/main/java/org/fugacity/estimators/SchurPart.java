package org.fugacity.estimators;

import java.util.Arrays;
import java.util.Locale;
import org.fugacity.api.ensemble.Observable;

/** The four terms whose sum is a trace of the estimator schur. */
enum SchurPart {
    /** What the low modes give, in all propagators at once. Exact. */
    LOW_MODES,
    /** The traces with the solver's propagator, less what the other three parts stand for, on the same sources. */
    CORRECTION,
    /** The rough propagator without low modes, in the traces that take several solves. */
    HIGHER_DERIVATIVES,
    /** The same in the traces that take one solve: lndet[1], trinv[0] and trinv_du0[0]. */
    FIRST_DERIVATIVE;

    static SchurPart named(String name) {
        return Arrays.stream(values())
                .filter(part -> part.toString().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("the estimator schur has no part " + name));
    }

    /** Whether it has a share in this derivative. */
    boolean measures(Observable observable, int n) {
        return switch (this) {
            case LOW_MODES, CORRECTION -> true;
            case HIGHER_DERIVATIVES -> n > observable.lowestOrder();
            case FIRST_DERIVATIVE -> n == observable.lowestOrder();
        };
    }

    /** Splitting a source by time slice lowers the noise of lndet[1] by a quarter more than as many further sources would. */
    boolean isDilutedInTime(int order) {
        return this == FIRST_DERIVATIVE && order > 0;
    }

    /** What a batch costs in exact solves, if a rough one costs a third. */
    double solves(int order, int nt) {
        return switch (this) {
            case LOW_MODES -> (2 * order + 1) / 3.0;
            case CORRECTION -> 2.0 * (order + 1);
            case HIGHER_DERIVATIVES -> (order + 1) / 3.0;
            case FIRST_DERIVATIVE -> (isDilutedInTime(order) ? nt : 1) / 4.0;
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
