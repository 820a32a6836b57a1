package org.fugacity.continuum;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.api.ensemble.ScaledChiral;
import org.fugacity.lines.ChiralScaling;
import org.fugacity.numerics.Estimate;

/** The extrapolations of the chiral quantities that have a limit. The bare condensates and the Polyakov loop have none. */
final class ChiralLimits {
    private static final String ORDER_PARAMETER = "M";
    private static final String SECOND_ORDER = "M_2";
    private static final String SUSCEPTIBILITY = "chi_disconnected";

    private final SortedMap<String, Extrapolation> limits;
    private final boolean kaonScale;

    ChiralLimits(List<EnsembleResult> ensembles, OptionalInt degree) {
        Function<EnsembleResult, Optional<ScaledChiral>> scaled = ChiralScaling::of;
        limits = Limits.extrapolate(
                ensembles,
                ensemble -> scaled.apply(ensemble).map(ChiralLimits::byName).orElse(Map.of()),
                degree);
        kaonScale = ensembles.stream()
                .flatMap(ensemble -> scaled.apply(ensemble).stream())
                .allMatch(ScaledChiral::kaonScale);
    }

    private static Map<String, Estimate> byName(ScaledChiral chiral) {
        var named = new HashMap<>(Map.of(ORDER_PARAMETER, chiral.orderParameter()));
        chiral.secondOrder().ifPresent(value -> named.put(SECOND_ORDER, value));
        chiral.susceptibility().ifPresent(value -> named.put(SUSCEPTIBILITY, value));
        return named;
    }

    Optional<ScaledChiral> at(double temperature) {
        return limit(ORDER_PARAMETER, temperature)
                .map(m -> new ScaledChiral(
                        m, limit(SECOND_ORDER, temperature), limit(SUSCEPTIBILITY, temperature), kaonScale));
    }

    private Optional<Estimate> limit(String name, double temperature) {
        return Optional.ofNullable(limits.get(name))
                .map(limit -> limit.limit(temperature))
                .filter(Estimate::isKnown);
    }

    Map<String, Fit> fits() {
        var fits = new TreeMap<String, Fit>();
        limits.forEach((name, limit) -> fits.put(name, limit.central()));
        return fits;
    }
}
