package org.fugacity.thermodynamics.analyses;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.fugacity.api.Cell;
import org.fugacity.api.analysis.AnalysisContext;
import org.fugacity.thermodynamics.matter.Status;

/** Gathers the places at which an analysis found nothing, or nothing to trust, to warn once for each reason. */
final class Doubts {
    private static final int SHOWN = 8;

    private static final String UNDETERMINED =
            "Nothing but zero density is determined at %s: c_02, or the susceptibility that fixes mu_Q, is less than 3 errors above zero. More statistics may help.";
    private static final Map<Status, String> MESSAGES = Map.of(
            Status.NOT_DETERMINED,
                    "some points are not determined at %s: a replica has no root, or strays far from the others. More statistics may help.",
            Status.NO_ROOT, "some points have no root at %s: n_s = 0 or s/n_B is not reached within the range of mu.",
            Status.OUTSIDE, "there are no values at %s, beyond the ensembles: nothing is extrapolated.",
            Status.UNSTABLE,
                    "some states are unstable at %s: no matter has such a pressure. A smaller mu, more statistics or closer temperatures may help.",
            Status.MISSING_TERMS,
                    "some points at %s need terms that the input lacks. Add those, lower the order, or give the table 'missing: zero' if they vanish.",
            Status.NOT_CONVERGED, "the series does not converge well at %s.");

    private final AnalysisContext context;
    private final Map<String, Set<String>> places = new LinkedHashMap<>();
    private final Map<String, NavigableSet<Double>> temperatures = new LinkedHashMap<>();

    Doubts(AnalysisContext context) {
        this.context = context;
    }

    /** Notes a status at a named place, where the susceptibilities may not be determined. */
    void add(Status status, String place, boolean determined) {
        message(status, determined)
                .ifPresent(message -> places.computeIfAbsent(message, unused -> new LinkedHashSet<>())
                        .add(place));
    }

    /** The same at a temperature of a grid. */
    void add(Status status, double temperature, boolean determined) {
        message(status, determined)
                .ifPresent(message -> temperatures
                        .computeIfAbsent(message, unused -> new TreeSet<>())
                        .add(temperature));
    }

    void tell() {
        places.forEach((message, all) -> warn(message, list(all)));
        temperatures.forEach((message, all) -> warn(
                message,
                (all.size() == 1 ? "" : all.size() + " temperatures from " + Cell.of(all.first()) + " to ")
                        + Cell.of(all.last()) + " MeV"));
    }

    /** The first few, and how many more there are. */
    static String list(Collection<String> names) {
        return names.stream().limit(SHOWN).collect(Collectors.joining(", "))
                + (names.size() > SHOWN ? " and " + (names.size() - SHOWN) + " more" : "");
    }

    private static Optional<String> message(Status status, boolean determined) {
        return status == Status.NOT_DETERMINED && !determined
                ? Optional.of(UNDETERMINED)
                : Optional.ofNullable(MESSAGES.get(status));
    }

    /** What holds for every analysis bears no name, so that the user reads it once. */
    private void warn(String message, String where) {
        context.notices().warn((message.equals(UNDETERMINED) ? "" : context.name() + ": ") + message.formatted(where));
    }
}
