package org.fugacity.pipeline.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fugacity.api.Notices;
import org.fugacity.api.ensemble.GroupNoise;
import org.fugacity.api.ensemble.Reduction;
import org.fugacity.api.ensemble.Statistics;
import org.fugacity.api.quark.Estimator;
import org.fugacity.numerics.Powers;
import org.fugacity.pipeline.study.Ensemble;
import org.fugacity.pipeline.study.Estimation;
import org.fugacity.pipeline.study.Study;

/**
 * The rule of {@code sources: auto}: while noise makes too much of some coefficient's variance, double the sources of the
 * group that makes the most of it. It is decided level by level from the store, so that a resumed run ends with the same
 * numbers.
 */
final class TopUp {
    /** What a trial reduction says, the final one says again. */
    private TopUp() {}

    /** The larger demand that follows one which the store serves in full, if more sources are called for. */
    static Optional<Demand> after(Demand served, Study study) {
        Ensemble ensemble = served.ensemble();
        Estimation estimation = served.method().estimation();
        OptionalDouble target = estimation.parts().stream()
                .flatMap(part -> part.sources().stream())
                .filter(sources -> sources.first() < sources.most())
                .mapToDouble(Estimator.Sources::noiseShare)
                .min();
        if (target.isEmpty() || ensemble.order() == 0) {
            return Optional.empty();
        }
        Notices notices = study.run().notices();
        Reduction.Reduced trial =
                study.reduce(ensemble, served.configurations(), served.measurements(study.store()), Notices.UNHEARD);
        Statistics statistics = trial.statistics();
        OptionalDouble worst = Stream.of(statistics.pressureNoise(), statistics.interactionNoise())
                .flatMap(shares -> shares.values().stream())
                .mapToDouble(Double::doubleValue)
                .filter(Double::isFinite)
                .max();
        if (worst.isEmpty()) {
            notices.warn("Ensemble " + ensemble.name()
                    + " has too few configurations to tell noise from their fluctuation, so it stays at "
                    + estimation.describe(served.sources()) + " sources. Give a number of sources.");
            return Optional.empty();
        }
        String finding = String.format(
                Locale.ROOT,
                "Ensemble %s: with %s sources, noise makes up to %.0f%% of a coefficient's variance, against a target of %.0f%%",
                ensemble.name(),
                estimation.describe(served.sources()),
                100 * worst.getAsDouble(),
                100 * target.getAsDouble());
        if (worst.getAsDouble() <= target.getAsDouble()) {
            notices.note(finding + "; that is enough.");
            return Optional.empty();
        }
        List<Integer> more = doubled(served, limitingGroups(trial, target.getAsDouble()));
        if (more.equals(served.sources())) {
            notices.warn(finding + ", but the estimator allows no more. Raise its cap to go on.");
            return Optional.empty();
        }
        notices.note(finding + "; going on to " + estimation.describe(more) + ".");
        return Optional.of(Demand.of(ensemble, more));
    }

    /** The noisiest group of each coefficient that misses the target; none if the reduction does not tell groups apart. */
    private static Set<String> limitingGroups(Reduction.Reduced trial, double target) {
        Statistics statistics = trial.statistics();
        List<GroupNoise> groups = trial.groupNoise();
        var names = new TreeSet<>(noisiest(groups, GroupNoise::pressure, statistics.pressureNoise(), target));
        names.addAll(noisiest(groups, GroupNoise::interaction, statistics.interactionNoise(), target));
        return names;
    }

    private static List<String> noisiest(
            List<GroupNoise> groups,
            Function<GroupNoise, Map<Powers, Double>> shares,
            Map<Powers, Double> totals,
            double target) {
        return totals.entrySet().stream()
                .filter(total -> total.getValue() > target)
                .flatMap(total -> groups.stream()
                        .filter(group -> shares.apply(group).getOrDefault(total.getKey(), 0.0) > 0)
                        .max(Comparator.comparing(group -> shares.apply(group).getOrDefault(total.getKey(), 0.0)))
                        .stream())
                .map(GroupNoise::group)
                .toList();
    }

    private static List<Integer> doubled(Demand served, Set<String> limiting) {
        Estimation estimation = served.method().estimation();
        var more = new ArrayList<>(served.sources());
        for (int index = 0; index < more.size(); index++) {
            if (limiting.isEmpty()
                    || limiting.contains(estimation.parts().get(index).name())) {
                more.set(index, (int)
                        Math.min(2L * more.get(index), estimation.mostSources().get(index)));
            }
        }
        return List.copyOf(more);
    }
}
