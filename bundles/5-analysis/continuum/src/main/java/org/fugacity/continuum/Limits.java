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
import org.fugacity.numerics.Basis;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Powers;
import org.fugacity.numerics.Series;

/** The extrapolations of all Taylor coefficients. */
final class Limits {
    private final Basis basis;

    private final SortedMap<Powers, Extrapolation> pressure;
    private final SortedMap<Powers, Extrapolation> interaction;

    /** Each ensemble has a temperature and a lattice. */
    Limits(List<EnsembleResult> ensembles, OptionalInt degree) {
        basis = basis(ensembles);
        pressure = extrapolate(ensembles, ensemble -> ensemble.coefficients().pressure(basis), degree);
        interaction = extrapolate(ensembles, ensemble -> ensemble.coefficients().interaction(basis), degree);
        pressure.forEach((powers, c) -> interaction.computeIfPresent(powers, (unused, b) -> c.hasSlope(b) ? null : b));
    }

    /** The one in which the ensembles' terms are known. Equal data for u and d give equal fits, which keeps isospin symmetry. */
    private static Basis basis(List<EnsembleResult> ensembles) {
        boolean complete = ensembles.stream()
                .map(EnsembleResult::coefficients)
                .allMatch(terms ->
                        terms.pressure().isComplete() && terms.flavourPressure().isComplete());
        if (!ensembles.stream().allMatch(ensemble -> ensemble.coefficients().hasFlavours())) {
            return complete ? Basis.LIGHT_HEAVY : Basis.BARYON_STRANGENESS;
        }
        return complete
                        && ensembles.stream()
                                .allMatch(ensemble -> ensemble.statistics().isPresent())
                ? Basis.FLAVOURS
                : Basis.CHARGES;
    }

    /** Such as c_BQS_200. */
    private String name(String letter, Powers powers) {
        return letter + "_" + basis.letters() + "_"
                + String.join(
                        powers.order() > 9 ? "_" : "",
                        powers.exponents().stream().map(String::valueOf).toList());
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
        return Coefficients.of(series(limit -> limit.limit(temperature), Integer.MAX_VALUE), completed(slopes));
    }

    /** The pressure's series up to an order, with each term read off its extrapolation. */
    Coefficients pressure(Function<Extrapolation, Estimate> reading, int order) {
        return Coefficients.of(series(reading, order), Series.empty(basis));
    }

    private Series series(Function<Extrapolation, Estimate> reading, int order) {
        var terms = new TreeMap<Powers, Estimate>();
        pressure.forEach((powers, limit) -> {
            if (powers.order() <= order) {
                terms.put(powers, reading.apply(limit));
            }
        });
        return completed(terms);
    }

    /** The series ends with its last known term. Below that, a term without a limit is unknown, never zero. */
    private Series completed(Map<Powers, Estimate> terms) {
        Set<Integer> orders = terms.keySet().stream()
                .filter(powers -> terms.getOrDefault(powers, Estimate.unknown()).isKnown())
                .map(Powers::order)
                .collect(Collectors.toSet());
        var all = new TreeMap<Powers, Estimate>();
        for (Powers powers : Powers.even(
                basis.variables(), orders.stream().max(Integer::compare).orElse(0))) {
            if (powers.order() > 0 || orders.contains(0)) {
                all.put(powers, terms.getOrDefault(powers, Estimate.unknown()));
            }
        }
        return new Series(basis, all);
    }

    /** The central fits, by the name of their term. */
    Map<String, Fit> fits() {
        var fits = new LinkedHashMap<String, Fit>();
        pressure.forEach((powers, limit) -> fits.put(name("c", powers), limit.central()));
        interaction.forEach((powers, limit) -> fits.put(name("b", powers), limit.central()));
        return fits;
    }

    /** For each c_nm, or each b_nm, the fits that it is a sum of. */
    Map<Powers, List<Fit>> fitsBehind(boolean ofPressure) {
        var terms = new TreeMap<>(pressure);
        if (!ofPressure) {
            terms.putAll(interaction);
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
