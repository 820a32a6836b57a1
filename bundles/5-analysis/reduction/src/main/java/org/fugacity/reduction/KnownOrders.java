package org.fugacity.reduction;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fugacity.api.ensemble.Flavour;
import org.fugacity.api.ensemble.Observable;
import org.fugacity.numerics.Powers;
import org.jspecify.annotations.Nullable;

/**
 * Which traces every configuration has, and so which terms are known. A term with the n-th power of a quark's potential
 * needs that quark's derivatives up to the n-th, and no others.
 */
final class KnownOrders {
    private final TraceIndex index;
    /** For each trace, the first configuration that lacks it. */
    private final @Nullable String[] lackedBy;

    private final boolean[] seen;
    private int reachOfOperators;

    KnownOrders(TraceIndex index) {
        this.index = index;
        lackedBy = new String[index.length()];
        seen = new boolean[index.length()];
        reachOfOperators = index.order();
    }

    /** Notes the traces that are NaN, and gives the traces with zero for those. */
    double[] withoutUnknown(double[] traces, String configuration) {
        for (int i = 0; i < traces.length; i++) {
            seen[i] |= !Double.isNaN(traces[i]);
            if (Double.isNaN(traces[i]) && lackedBy[i] == null) {
                lackedBy[i] = configuration;
            }
        }
        return Arrays.stream(traces).map(x -> Double.isNaN(x) ? 0 : x).toArray();
    }

    /** There are too few sources for the operators' terms beyond this order. */
    void limitOperators(int order) {
        reachOfOperators = Math.min(reachOfOperators, order);
    }

    /** Whether ln <e^X> has this term, in (l, h) or (u, d, s). */
    boolean hasWeight(Powers powers) {
        return Stream.of(Flavour.values()).allMatch(flavour -> has(flavour, Observable.LNDET, powers));
    }

    /** Whether the operator's mean has this term. */
    boolean has(Insertion operator, Powers powers) {
        return hasWeight(powers)
                && powers.order() <= reachOfOperators
                && Stream.of(Flavour.values())
                        .allMatch(flavour -> (operator.mass(flavour) == 0 || has(flavour, Observable.TRINV, powers))
                                && (operator.u0() == 0 || has(flavour, Observable.TRINV_DU0, powers)));
    }

    /** The lowest derivative of these observables that is lacking, and where, such as "the light lndet[5]". */
    Optional<String> firstLacking(List<Observable> observables) {
        for (int n = 0; n <= index.order(); n++) {
            for (Observable observable : observables) {
                for (Flavour flavour : Flavour.values()) {
                    int trace = index.of(flavour, observable, n);
                    if (n >= observable.lowestOrder() && lackedBy[trace] != null) {
                        return Optional.of(String.format(
                                Locale.ROOT,
                                "%s the %s %s[%d]",
                                seen[trace] ? lackedBy[trace] + " lacks" : "no configuration has",
                                flavour,
                                observable,
                                n));
                    }
                }
            }
        }
        return Optional.empty();
    }

    private boolean has(Flavour flavour, Observable observable, Powers powers) {
        List<Integer> exponents = powers.exponents();
        int last = exponents.size() - 1;
        int highest = flavour.pick(Math.max(powers.get(0), powers.get(last - 1)), powers.get(last));
        return IntStream.rangeClosed(observable.lowestOrder(), highest)
                .allMatch(n -> lackedBy[index.of(flavour, observable, n)] == null);
    }
}
