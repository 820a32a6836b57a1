package org.fugacity.continuum;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.api.ensemble.ScaledChiral;
import org.fugacity.lines.ChiralScaling;
import org.fugacity.lines.Family;
import org.fugacity.numerics.Basis;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Powers;
import org.fugacity.numerics.Series;

/** The extrapolations of the chiral quantities that have a limit. The bare condensates and the Polyakov loop have none. */
final class ChiralLimits {
    private static final Powers CONSTANT = Powers.of(0, 0, 0);
    private static final Map<String, String> SHORT_NAMES =
            Map.of("M_BQS_000", "M", "M_BQS_200", "M_2", "chi_BQS_000", "chi_disconnected");

    /** M to the second order. */
    private final Terms condensate;

    private final Terms susceptibility;
    private final boolean kaonScale;

    ChiralLimits(Family<EnsembleResult> family, OptionalInt degree) {
        var scaled = new HashMap<String, ScaledChiral>();
        family.members()
                .forEach(ensemble -> ChiralScaling.of(ensemble).ifPresent(own -> scaled.put(ensemble.name(), own)));
        Function<Function<ScaledChiral, Map<Powers, Estimate>>, Terms> extrapolate = terms -> Terms.of(
                family,
                Basis.CHARGES,
                ensemble -> Optional.ofNullable(scaled.get(ensemble.name()))
                        .map(terms)
                        .orElse(Map.of()),
                degree);
        condensate = extrapolate.apply(
                own -> own.secondOrder().orElse(Series.empty(Basis.CHARGES)).withConstant(own.orderParameter()));
        // A published table has the whole susceptibility, and traces give its disconnected part.
        boolean oneKind = family.members().stream()
                        .filter(ensemble -> scaled.containsKey(ensemble.name()))
                        .map(ensemble -> ensemble.scaledChiral().isPresent())
                        .distinct()
                        .count()
                == 1;
        susceptibility = extrapolate.apply(own -> own.susceptibility()
                .filter(unused -> oneKind)
                .map(chi -> Map.of(CONSTANT, chi))
                .orElse(Map.of()));
        kaonScale = scaled.values().stream().allMatch(ScaledChiral::kaonScale);
    }

    Optional<ScaledChiral> at(double temperature) {
        Series m = condensate.series(condensate.read(limit -> limit.limit(temperature), 2));
        Estimate chi = susceptibility
                .series(susceptibility.read(limit -> limit.limit(temperature), 0))
                .constant();
        return Optional.of(m.constant())
                .filter(Estimate::isKnown)
                .map(atZero -> new ScaledChiral(
                        atZero,
                        Optional.of(m.only(powers -> powers.order() == 2)).filter(second -> !second.isEmpty()),
                        Optional.of(chi).filter(Estimate::isKnown),
                        kaonScale));
    }

    void nameFits(Map<String, Fit> fits) {
        var named = new LinkedHashMap<String, Fit>();
        condensate.nameFits("M", named);
        susceptibility.nameFits("chi", named);
        named.forEach((name, fit) -> fits.put(SHORT_NAMES.getOrDefault(name, name), fit));
    }
}
