package org.fugacity.pipeline.spec;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.fugacity.api.Notices;
import org.fugacity.api.run.Slot;
import org.fugacity.pipeline.plugins.Choice;
import org.fugacity.pipeline.plugins.Registry;
import org.fugacity.pipeline.settings.RecordShape;

/**
 * The estimator of an entry without {@code use}: the one that the folder began with, else schur, else stochastic,
 * whichever is the first to know the entry's keys.
 */
record DefaultEstimator(Optional<String> begun, Registry registry, Notices notices) {
    static final String ADVISED = Choice.defaultName(Slot.ESTIMATOR).orElseThrow();

    /** If none knows all the keys, the first of those that know the most, which then names the others as wrong. */
    String forKeys(Set<String> keys) {
        String chosen = Stream.concat(begun.stream(), Stream.of(ADVISED, "stochastic"))
                .filter(registry.names(Slot.ESTIMATOR)::contains)
                .min(Comparator.comparingLong(name -> unknown(keys, name)))
                .orElse(ADVISED);
        if (!chosen.equals(ADVISED) && begun.equals(Optional.of(chosen))) {
            notices.note("The output folder goes on with the estimator " + chosen
                    + ", which it began with. A new folder gets " + ADVISED + ".");
        }
        return chosen;
    }

    private long unknown(Set<String> keys, String name) {
        List<String> known = registry.plugin(Slot.ESTIMATOR, name)
                .map(plugin -> RecordShape.of(plugin.settingsType()).keys())
                .orElse(List.of());
        return keys.stream().filter(key -> !known.contains(key)).count();
    }
}
