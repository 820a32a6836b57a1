package org.fugacity.tables;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.fugacity.api.Notices;

/** Tells of each relation of isospin symmetry that a table breaks, once and with the worst case. */
final class IsospinNotice {
    private IsospinNotice() {}

    /** Returns whether any is broken. */
    static boolean tell(
            List<TableEnsemble> ensembles,
            Function<TableEnsemble, List<Isospin.Breach>> breachesOf,
            String subject,
            Notices notices) {
        var cases = new LinkedHashMap<String, Map<TableEnsemble, Isospin.Breach>>();
        for (TableEnsemble ensemble : ensembles) {
            for (Isospin.Breach breach : breachesOf.apply(ensemble)) {
                cases.computeIfAbsent(breach.relation(), unused -> new LinkedHashMap<>())
                        .put(ensemble, breach);
            }
        }
        cases.forEach((relation, breaches) -> {
            Map.Entry<TableEnsemble, Isospin.Breach> worst = Collections.max(
                    breaches.entrySet(),
                    Comparator.comparingDouble(entry -> entry.getValue().share()));
            String where = ensembles.size() == 1
                    ? ""
                    : String.format(
                            Locale.ROOT,
                            " at %d of %d temperatures; at %.1f MeV",
                            breaches.size(),
                            ensembles.size(),
                            worst.getKey().temperature().orElseThrow());
            String inErrors = worst.getValue().errors().stream()
                    .mapToObj(errors -> String.format(Locale.ROOT, "%.1f errors, or ", errors))
                    .collect(Collectors.joining());
            Consumer<String> tell = worst.getValue().isCertain() ? notices::warn : notices::note;
            tell.accept(String.format(
                    Locale.ROOT,
                    "%s breaks isospin symmetry: %s fails%s by %s%.0f%%. The values are used as they stand; check their signs and names.",
                    subject,
                    relation,
                    where,
                    inErrors,
                    100 * worst.getValue().share()));
        });
        return !cases.isEmpty();
    }
}
