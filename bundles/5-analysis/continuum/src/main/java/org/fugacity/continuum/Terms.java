package org.fugacity.continuum;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.lines.Family;
import org.fugacity.numerics.Basis;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Powers;
import org.fugacity.numerics.Series;

/** The extrapolations of a series' terms. One that too few Nt know has none. */
record Terms(Basis basis, SortedMap<Powers, Extrapolation> limits) {
    /** Each term from the ensembles that know it. */
    static Terms of(
            Family<EnsembleResult> family,
            Basis basis,
            Function<EnsembleResult, Map<Powers, Estimate>> series,
            OptionalInt degree) {
        var data = new TreeMap<Powers, List<Datum>>();
        for (EnsembleResult ensemble : family.members()) {
            series.apply(ensemble).forEach((powers, term) -> {
                if (Double.isFinite(term.value())) {
                    data.computeIfAbsent(powers, unused -> new ArrayList<>())
                            .add(new Datum(
                                    ensemble.temperature().orElseThrow(),
                                    ensemble.lineage().scale().shift(),
                                    ensemble.nt().orElseThrow(),
                                    term));
                }
            });
        }
        var limits = new TreeMap<Powers, Extrapolation>();
        data.forEach((powers, own) ->
                Extrapolation.of(own, degree, family.apart()).ifPresent(limit -> limits.put(powers, limit)));
        return new Terms(basis, limits);
    }

    /** Each term up to an order, as read off its extrapolation. */
    Map<Powers, Estimate> read(Function<Extrapolation, Estimate> reading, int order) {
        var terms = new TreeMap<Powers, Estimate>();
        limits.forEach((powers, limit) -> {
            if (powers.order() <= order) {
                terms.put(powers, reading.apply(limit));
            }
        });
        return terms;
    }

    /** The series ends with its last known term. Below that, a term without a limit is unknown, never zero. */
    Series series(Map<Powers, Estimate> terms) {
        List<Integer> orders = terms.entrySet().stream()
                .filter(term -> term.getValue().isKnown())
                .map(term -> term.getKey().order())
                .toList();
        var all = new TreeMap<Powers, Estimate>();
        for (Powers powers : Powers.even(
                basis.variables(), orders.stream().max(Integer::compare).orElse(0))) {
            if (powers.order() > 0 || orders.contains(0)) {
                all.put(powers, terms.getOrDefault(powers, Estimate.unknown()));
            }
        }
        return new Series(basis, all);
    }

    /** Adds the central fits under names such as c_BQS_200. */
    void nameFits(String letter, Map<String, Fit> fits) {
        limits.forEach((powers, limit) -> fits.put(
                letter + "_" + basis.letters() + "_"
                        + powers.exponents().stream()
                                .map(String::valueOf)
                                .collect(Collectors.joining(powers.order() > 9 ? "_" : "")),
                limit.central()));
    }
}
