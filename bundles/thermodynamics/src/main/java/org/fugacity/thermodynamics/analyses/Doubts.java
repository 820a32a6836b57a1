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
    private final Set<String> undetermined = new LinkedHashSet<>();

    void add(Status status, String place) {
        places.computeIfAbsent(status, unused -> new LinkedHashSet<>()).add(place);
    }

    /** The same where the reason may be that the susceptibilities are not determined. */
    void add(Status status, String place, boolean determined) {
        if (determined) {
            add(status, place);
        } else {
            undetermined.add(place);
        }
    }

    void tell(AnalysisContext context) {
        warn(
                context,
                undetermined,
                "nothing but zero density is determined at %s: c_02, or the susceptibility that fixes mu_Q, is less than 3 errors above zero. More statistics may help.");
        tell(
                context,
                Status.NOT_DETERMINED,
                "some points are not determined at %s: a replica has no root. More statistics may help.");
        tell(
                context,
                Status.NO_ROOT,
                "some points have no root at %s: n_s = 0 or s/n_B is not reached within the range of mu.");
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
        warn(context, places.getOrDefault(status, Set.of()), message);
    }

    private static void warn(AnalysisContext context, Set<String> all, String message) {
        if (!all.isEmpty()) {
            String list = all.stream().limit(SHOWN).collect(Collectors.joining(", "))
                    + (all.size() > SHOWN ? " and " + (all.size() - SHOWN) + " more" : "");
            context.notices().warn(context.name() + ": " + message.formatted(list));
        }
    }
}
