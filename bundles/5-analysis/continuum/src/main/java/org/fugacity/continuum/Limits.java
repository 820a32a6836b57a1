package org.fugacity.continuum;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.fugacity.api.ensemble.Coefficients;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Powers;

/** The extrapolations of all Taylor coefficients. */
final class Limits {
    private final Basis basis;
    private final int variables;
    private final SortedMap<Powers, Extrapolation> pressure;
    private final SortedMap<Powers, Extrapolation> interaction;

    /** Each ensemble has a temperature and a lattice. */
    Limits(List<EnsembleResult> ensembles, OptionalInt degree) {
        basis = Basis.of(ensembles);
        variables = basis == Basis.FLAVOURS || basis == Basis.CHARGES ? 3 : 2;
        pressure = extrapolate(ensembles, ensemble -> basis.pressure(ensemble.coefficients()), degree);
        interaction = extrapolate(ensembles, ensemble -> basis.interaction(ensemble.coefficients()), degree);
        pressure.forEach((powers, c) -> interaction.computeIfPresent(powers, (unused, b) -> c.hasSlope(b) ? null : b));
    }

    /** Each term from the ensembles that know it. */
    static <K extends Comparable<K>> SortedMap<K, Extrapolation> extrapolate(
            List<EnsembleResult> ensembles, Function<EnsembleResult, Map<K, Estimate>> terms, OptionalInt degree) {
        var data = new TreeMap<K, List<Datum>>();
        for (EnsembleResult ensemble : ensembles) {
            double temperature = ensemble.parameters().temperature().orElseThrow();
            int nt = ensemble.lattice().orElseThrow().nt();
            terms.apply(ensemble).forEach((term, value) -> {
                if (Double.isFinite(value.value())) {
                    data.computeIfAbsent(term, unused -> new ArrayList<>()).add(new Datum(temperature, nt, value));
                }
            });
        }
        var limits = new TreeMap<K, Extrapolation>();
        data.forEach((term, own) -> Extrapolation.of(own, degree).ifPresent(limit -> limits.put(term, limit)));
        return limits;
    }

    boolean isEmpty() {
        return pressure.isEmpty();
    }

    /** Whether some b has no fit of its own, and is T d/dT of its c. */
    boolean differentiates() {
        return pressure.entrySet().stream()
                .anyMatch(term -> !interaction.containsKey(term.getKey())
                        && term.getValue().central().functions() > 1);
    }

    Coefficients at(double temperature) {
        var slopes = new TreeMap<Powers, Estimate>();
        interaction.forEach((powers, limit) -> slopes.put(powers, limit.limit(temperature)));
        pressure.forEach((powers, limit) -> slopes.computeIfAbsent(powers, unused -> limit.slope(temperature)));
        return basis.coefficients(series(limit -> limit.limit(temperature), Integer.MAX_VALUE), completed(slopes));
    }

    /** The pressure's series up to an order, with each term read off its extrapolation. */
    Coefficients pressure(Function<Extrapolation, Estimate> reading, int order) {
        return basis.coefficients(series(reading, order), Map.of());
    }

    private Map<Powers, Estimate> series(Function<Extrapolation, Estimate> reading, int order) {
        var terms = new TreeMap<Powers, Estimate>();
        pressure.forEach((powers, limit) -> {
            if (powers.order() <= order) {
                terms.put(powers, reading.apply(limit));
            }
        });
        return completed(terms);
    }

    /** The series ends with its last known term. Below that, a term without a limit is unknown, never zero. */
    private Map<Powers, Estimate> completed(Map<Powers, Estimate> terms) {
        Set<Integer> orders = terms.keySet().stream()
                .filter(powers -> terms.getOrDefault(powers, Estimate.unknown()).isKnown())
                .map(Powers::order)
                .collect(Collectors.toSet());
        var all = new TreeMap<Powers, Estimate>();
        for (Powers powers :
                Powers.even(variables, orders.stream().max(Integer::compare).orElse(0))) {
            if (powers.order() > 0 || orders.contains(0)) {
                all.put(powers, terms.getOrDefault(powers, Estimate.unknown()));
            }
        }
        return all;
    }

    /** The central fits, by the name of their term. */
    Map<String, Fit> fits() {
        var fits = new LinkedHashMap<String, Fit>();
        pressure.forEach((powers, limit) -> fits.put(basis.name("c", powers), limit.central()));
        interaction.forEach((powers, limit) -> fits.put(basis.name("b", powers), limit.central()));
        return fits;
    }

    /** For each c_nm, or each b_nm, the fits that it is a sum of. */
    Map<Powers, List<Fit>> fitsBehind(boolean ofPressure) {
        var terms = new TreeMap<>(pressure);
        if (!ofPressure) {
            terms.putAll(interaction);
        }
        var behind = new TreeMap<Powers, List<Fit>>();
        terms.forEach((powers, limit) -> basis.lightHeavy(Map.of(powers, Estimate.exact(1)))
                .forEach((sum, weight) -> {
                    if (Math.abs(weight.value()) > 1e-9) {
                        behind.computeIfAbsent(sum, unused -> new ArrayList<>()).add(limit.central());
                    }
                }));
        return behind;
    }
}
