package org.fugacity.continuum;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Function;
import org.fugacity.api.ensemble.Coefficients;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.lines.Family;
import org.fugacity.numerics.Basis;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Powers;
import org.fugacity.numerics.Series;

/** The extrapolations of the Taylor coefficients. Those of one basis are fitted, and all others follow, so that they agree exactly. */
final class CoefficientLimits {
    private final Basis basis;
    private final Terms pressure;
    /** Without the terms that are the slopes of the pressure's. */
    private final Terms interaction;

    CoefficientLimits(Family<EnsembleResult> family, OptionalInt degree) {
        basis = basis(family.members().stream()
                .filter(ensemble -> !ensemble.coefficients().pressure().isEmpty())
                .toList());
        pressure = Terms.of(family, basis, ensemble -> ensemble.coefficients().pressure(basis), degree);
        interaction =
                Terms.of(family, basis, ensemble -> ensemble.coefficients().interaction(basis), degree);
        pressure.limits()
                .forEach((powers, c) ->
                        interaction.limits().computeIfPresent(powers, (unused, b) -> c.hasSlope(b) ? null : b));
    }

    /**
     * The one in which the terms are known. In the flavours, equal data for u and d give equal fits, which keeps isospin
     * symmetry. Published tables state cumulants of the charges, and often only some.
     */
    private static Basis basis(List<EnsembleResult> ensembles) {
        List<Coefficients> all =
                ensembles.stream().map(EnsembleResult::coefficients).toList();
        boolean complete = all.stream()
                .allMatch(terms ->
                        terms.pressure().isComplete() && terms.flavourPressure().isComplete());
        if (!all.stream().allMatch(Coefficients::hasFlavours)) {
            return complete ? Basis.LIGHT_HEAVY : Basis.BARYON_STRANGENESS;
        }
        return complete
                        && ensembles.stream()
                                .allMatch(ensemble -> ensemble.statistics().isPresent())
                ? Basis.FLAVOURS
                : Basis.CHARGES;
    }

    Coefficients at(double temperature) {
        Map<Powers, Estimate> slopes = interaction.read(limit -> limit.limit(temperature), Integer.MAX_VALUE);
        pressure.limits()
                .forEach((powers, limit) -> slopes.computeIfAbsent(powers, unused -> limit.slope(temperature)));
        return Coefficients.of(
                pressure.series(pressure.read(limit -> limit.limit(temperature), Integer.MAX_VALUE)),
                interaction.series(slopes));
    }

    /** The pressure's series up to an order, with each term read off its extrapolation. */
    Coefficients pressure(Function<Extrapolation, Estimate> reading, int order) {
        return Coefficients.of(pressure.series(pressure.read(reading, order)), Series.empty(basis));
    }

    /** Whether some b has no fit of its own, and is T d/dT of its c. */
    boolean differentiates() {
        return pressure.limits().entrySet().stream()
                .anyMatch(term -> !interaction.limits().containsKey(term.getKey())
                        && term.getValue().central().functions() > 1);
    }

    void nameFits(Map<String, Fit> fits) {
        pressure.nameFits("c", fits);
        interaction.nameFits("b", fits);
    }

    /** For each c_nm, or each b_nm, the fits that it is a sum of. */
    Map<Powers, List<Fit>> fitsBehind(boolean ofPressure) {
        var terms = new TreeMap<>(pressure.limits());
        if (!ofPressure) {
            terms.putAll(interaction.limits());
        }
        var behind = new TreeMap<Powers, List<Fit>>();
        terms.forEach((powers, limit) -> new Series(basis, Map.of(powers, Estimate.exact(1)))
                .in(Basis.LIGHT_HEAVY)
                .forEach((sum, weight) -> {
                    if (Math.abs(weight.value()) > 1e-9) {
                        behind.computeIfAbsent(sum, unused -> new ArrayList<>()).add(limit.central());
                    }
                }));
        return behind;
    }
}
