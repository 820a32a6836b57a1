package org.fugacity.thermodynamics.analyses;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.fugacity.api.Cell;
import org.fugacity.api.analysis.AnalysisContext;
import org.fugacity.lines.Status;

/** Gathers the places at which an analysis found nothing, or nothing to trust, to warn once for each reason. */
final class StatusWarnings {
    private static final int SHOWN = 8;

    private static final Map<Status, String> MESSAGES = Map.of(
            Status.NOT_DETERMINED,
            "some points are not determined at %s: a replica has no root, or strays far from the others. More statistics may help.",
            Status.NO_ROOT,
            "some points have no root at %s: n_s = 0 or s/n_B is not reached within the range of mu.",
            Status.OUTSIDE,
            "there are no values at %s, beyond the ensembles: nothing is extrapolated.",
            Status.UNSTABLE,
            "some states are unstable at %s: no matter has such a pressure. A smaller mu, more statistics or closer temperatures may help.",
            Status.MISSING_TERMS,
            "some points at %s need terms that the input lacks. Add those, lower the order, or give the table 'missing: zero' if they vanish.",
            Status.NOT_CONVERGED,
            "the series does not converge well at %s.");

    private final AnalysisContext context;
    private final Map<Status, Set<String>> places = new LinkedHashMap<>();
    private final Map<Status, NavigableSet<Double>> temperatures = new LinkedHashMap<>();

    StatusWarnings(AnalysisContext context) {
        this.context = context;
    }

    /** Notes a status at a named place. */
    void add(Status status, String place) {
        places.computeIfAbsent(status, unused -> new LinkedHashSet<>()).add(place);
    }

    /** The same at a temperature of a grid. */
    void add(Status status, double temperature) {
        temperatures.computeIfAbsent(status, unused -> new TreeSet<>()).add(temperature);
    }

    void tell() {
        places.forEach((status, all) -> warn(status, list(all)));
        temperatures.forEach((status, all) -> warn(
                status,
                (all.size() == 1 ? "" : all.size() + " temperatures from " + Cell.of(all.first()) + " to ")
                        + Cell.of(all.last()) + " MeV"));
    }

    /** The first few, and how many more there are. */
    static String list(Collection<String> names) {
        return names.stream().limit(SHOWN).collect(Collectors.joining(", "))
                + (names.size() > SHOWN ? " and " + (names.size() - SHOWN) + " more" : "");
    }

    /** What holds for every analysis bears no name, so that the user reads it once. */
    private void warn(Status status, String where) {
        String name = context.name() + ": ";
        if (MESSAGES.containsKey(status)) {
            context.notices().warn(name + MESSAGES.get(status).formatted(where));
        }
    }
}
