package org.fugacity.pipeline.campaign;

import static org.fugacity.api.quark.HalfField.SOURCES;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fugacity.pipeline.study.Leeway;

/**
 * Chooses the sampling that closes all gaps soonest. It stays near the sampling that was seen, since the scatter is an
 * extrapolation, and looks again after the next stage.
 *
 * <p>Enough independent configurations come cheapest at a wide spacing. Where the budget cannot buy them anyway, that
 * would only leave a larger error, so the errors alone decide.
 *
 * @param errors the gaps of the targets
 * @param independence that of the number of independent configurations, which no sources change
 * @param left the most core-seconds that the ensemble may still spend
 */
record Tuning(Leeway leeway, Prices prices, List<Gap> errors, Gap independence, double left) {
    private static final int SPACING_FACTOR = 2;
    private static final int SOURCES_FACTOR = 4;
    private static final int PASSES = 4;

    /** A smaller gain is not worth a change. */
    private static final double WORTHWHILE = 0.95;

    Sampling best(Sampling seen, Sampling present) {
        Sampling sound = best(seen, present, this::cost);
        return prices.of(sound) * independence.more(sound) <= left ? sound : best(seen, present, this::costOfErrors);
    }

    private Sampling best(Sampling seen, Sampling present, ToDoubleFunction<Sampling> cost) {
        IntStream spacings = leeway.spacing()
                ? IntStream.rangeClosed((seen.every() + 1) / SPACING_FACTOR, SPACING_FACTOR * seen.every())
                : IntStream.of(present.every());
        Sampling best = least(spacings.mapToObj(every -> withBestSources(seen, present.withEvery(every))), cost);
        return cost.applyAsDouble(best) < WORTHWHILE * cost.applyAsDouble(present) ? best : present;
    }

    private Sampling withBestSources(Sampling seen, Sampling start) {
        Sampling best = start;
        for (int pass = 0; pass < PASSES; pass++) {
            for (int part : leeway.parts()) {
                Sampling before = best;
                int count = seen.sources().get(part);
                best = least(
                        IntStream.iterate(count / SOURCES_FACTOR, n -> n <= count * SOURCES_FACTOR, n -> n + SOURCES)
                                .map(n -> leeway.nearest(part, (n + SOURCES - 1) / SOURCES * SOURCES))
                                .mapToObj(n -> before.withSources(part, n)),
                        this::costOfErrors);
            }
        }
        return best;
    }

    private double costOfErrors(Sampling sampling) {
        return prices.of(sampling)
                * errors.stream().mapToDouble(gap -> gap.afresh(sampling)).max().orElse(1);
    }

    private double cost(Sampling sampling) {
        return Math.max(costOfErrors(sampling), prices.of(sampling) * independence.afresh(sampling));
    }

    private static Sampling least(Stream<Sampling> candidates, ToDoubleFunction<Sampling> cost) {
        return candidates.min(Comparator.comparingDouble(cost)).orElseThrow();
    }
}
