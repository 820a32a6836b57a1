package org.fugacity.pipeline.plan;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.fugacity.api.Notices;
import org.fugacity.api.ensemble.Statistics;
import org.fugacity.api.quark.Estimator;
import org.fugacity.pipeline.study.Ensemble;
import org.fugacity.pipeline.study.Study;

/**
 * The rule of {@code sources: auto}: double an ensemble's sources while their noise makes too much of some coefficient's
 * variance. It is decided level by level from the store, so that a resumed run ends with the same number.
 */
final class TopUp {
    /** What a trial reduction says, the final one says again. */
    private static final Notices UNHEARD = new Notices() {
        @Override
        public void warn(String message) {}

        @Override
        public void note(String message) {}
    };

    private TopUp() {}

    /** The larger demand that follows one which the store serves in full, if more sources are called for. */
    static Optional<Demand> after(Demand served, Study study) {
        Ensemble ensemble = served.ensemble();
        Optional<Estimator.Sources> rule =
                served.method().sources().filter(sources -> sources.first() < sources.most() && ensemble.order() > 0);
        if (rule.isEmpty()) {
            return Optional.empty();
        }
        Notices notices = study.run().notices();
        Statistics statistics = Reducer.reduce(
                        ensemble,
                        served.measurements(study.store()),
                        study.run().plugins(),
                        UNHEARD)
                .value()
                .statistics();
        OptionalDouble worst = Stream.of(statistics.pressureNoise(), statistics.interactionNoise())
                .flatMap(shares -> shares.values().stream())
                .mapToDouble(Double::doubleValue)
                .filter(Double::isFinite)
                .max();
        if (worst.isEmpty()) {
            notices.warn("Ensemble " + ensemble.name()
                    + " has too few configurations to tell noise from their fluctuation, so it stays at "
                    + served.sources() + " sources. Give a number of sources.");
            return Optional.empty();
        }
        String finding = String.format(
                Locale.ROOT,
                "Ensemble %s: with %d sources, noise makes up to %.0f%% of a coefficient's variance, against a target of %.0f%%",
                ensemble.name(),
                served.sources(),
                100 * worst.getAsDouble(),
                100 * rule.get().noiseShare());
        if (worst.getAsDouble() <= rule.get().noiseShare()) {
            notices.note(finding + "; that is enough.");
            return Optional.empty();
        }
        if (served.sources() >= rule.get().most()) {
            notices.warn(finding + ", but the estimator allows no more. Raise its cap to go on.");
            return Optional.empty();
        }
        int doubled = (int) Math.min(2L * served.sources(), rule.get().most());
        notices.note(finding + "; going on to " + doubled + ".");
        return Optional.of(Demand.of(ensemble, doubled));
    }
}
