package org.fugacity.thermodynamics.analyses;

import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.fugacity.api.analysis.AnalysisContext;
import org.fugacity.thermodynamics.matter.Status;

/** Gathers the places at which an analysis found nothing, to warn once for each reason. */
final class Doubts {
    private static final int SHOWN = 8;

    private final Map<Status, Set<String>> places = new EnumMap<>(Status.class);

    void add(Status status, String place) {
        places.computeIfAbsent(status, unused -> new LinkedHashSet<>()).add(place);
    }

    void tell(AnalysisContext context) {
        tell(
                context,
                Status.NOT_DETERMINED,
                "points are not determined at %s: c_02 is less than 3 errors above zero, or a replica has no root. More statistics may help.");
        tell(
                context,
                Status.NO_ROOT,
                "points have no root at %s: n_s = 0 or s/n_B is not reached within the range of mu.");
        tell(
                context,
                Status.OUTSIDE,
                "there are no values at %s, beyond the ensembles' temperatures: nothing is extrapolated.");
        tell(
                context,
                Status.UNSTABLE,
                "the interpolated pressure is unstable at %s. More statistics, or closer temperatures, may help.");
        tell(context, Status.NOT_CONVERGED, "the series does not converge well at %s.");
    }

    private void tell(AnalysisContext context, Status status, String message) {
        Set<String> all = places.getOrDefault(status, Set.of());
        if (!all.isEmpty()) {
            String list = all.stream().limit(SHOWN).collect(Collectors.joining(", "))
                    + (all.size() > SHOWN ? " and " + (all.size() - SHOWN) + " more" : "");
            context.notices().warn(context.name() + ": " + message.formatted(list));
        }
    }
}
