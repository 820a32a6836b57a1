package org.fugacity.bench;

import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.fugacity.api.ensemble.Flavour;
import org.fugacity.api.ensemble.Observable;
import org.fugacity.numerics.Uncertain;

/**
 * What a job found.
 *
 * @param seconds on the wall clock, for all of the job's sources
 * @param iterations a solve, on average
 * @param traces the value of each, with the error of the sources that were solved
 * @param solved the sources behind the values
 */
record Outcome(double seconds, double iterations, Map<Trace, Uncertain> traces, int solved) {
    /** One of the 40 observables. */
    record Trace(Flavour flavour, Observable observable, int order) {}

    Uncertain get(Trace trace) {
        return Objects.requireNonNull(traces.get(trace));
    }

    /** The variance of one source: the geometric mean over the light lndet[1], [2], [4] and [6]. */
    double variance() {
        return Math.exp(IntStream.of(1, 2, 4, 6)
                .mapToDouble(n -> Math.log(variance(n)))
                .average()
                .orElseThrow());
    }

    /** The same for the light lndet[n] alone. */
    double variance(int n) {
        return solved
                * Math.pow(get(new Trace(Flavour.LIGHT, Observable.LNDET, n)).error(), 2);
    }

    /** How many combined errors each trace lies from another outcome's. */
    double[] pulls(Outcome other) {
        return traces.keySet().stream()
                .mapToDouble(trace -> (get(trace).value() - other.get(trace).value())
                        / Math.hypot(get(trace).error(), other.get(trace).error()))
                .toArray();
    }
}
