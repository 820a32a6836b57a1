package org.fugacity.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.fugacity.api.Notices;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Origin;
import org.fugacity.numerics.Uncertain;

/**
 * An ensemble's terms up to the run's order as estimates: with their replicas if there are any and stand-ins if not,
 * and with fitted T derivatives where a series of temperatures has none.
 */
final class TermEstimates {
    private final TableEnsemble ensemble;
    private final int order;
    private final Map<Term, Estimate> terms = new LinkedHashMap<>();
    private final List<Term> withReplicas = new ArrayList<>();
    private final List<Term> standIns = new ArrayList<>();
    private final List<Term> withoutError = new ArrayList<>();
    private final List<Term> contradicted = new ArrayList<>();
    private final List<Term> fitted = new ArrayList<>();

    TermEstimates(Tables tables, TableEnsemble ensemble, boolean useReplicas, int order) {
        this.ensemble = ensemble;
        this.order = order;
        ensemble.terms().forEach((term, given) -> {
            if (term.powers().order() <= order) {
                Optional<Replicas> replicas = useReplicas ? tables.replicas(given.file()) : Optional.empty();
                terms.put(
                        term,
                        estimate(
                                term,
                                given,
                                replicas.map(all -> all.of(ensemble.name(), term))
                                        .orElse(Map.of())));
            }
        });
        for (Term term : List.copyOf(terms.keySet())) {
            if (!terms.containsKey(term.derivative()) && !withReplicas.contains(term)) {
                tables.fittedDerivative(term, ensemble).ifPresent(derivative -> {
                    terms.put(term.derivative(), derivative);
                    fitted.add(term);
                });
            }
        }
    }

    Map<Term, Estimate> terms() {
        return terms;
    }

    /**
     * Says what was assumed. The ensembles of a file share a message where they can.
     *
     * @param file names the table
     * @param subject names the table and, if that has names, the ensemble
     */
    void tell(String file, String subject, Notices notices) {
        if (!standIns.isEmpty()) {
            notices.warn((withReplicas.isEmpty()
                            ? file + " comes without replicas"
                            : subject + " has no replicas of " + Term.list(standIns))
                    + ", so correlations are unknown and the errors are taken as independent.");
        }
        if (!withoutError.isEmpty()) {
            notices.note(
                    subject + " gives no error of " + Term.list(withoutError) + ", so what depends on them has none.");
        }
        if (!contradicted.isEmpty()) {
            notices.warn(
                    subject + " and the replicas beside it disagree about " + Term.list(contradicted)
                            + ". The errors are those of the replicas; if these belong to another table, set 'replicas: false'.");
        }
        if (!fitted.isEmpty()) {
            notices.note(
                    subject + " gives no T derivative of " + Term.list(fitted)
                            + ", so they come from a smooth fit across its temperatures."
                            + (withoutError.containsAll(fitted)
                                    ? ""
                                    : " Their errors are the table's, passed through the fit, with the uncertainty of smoothing."));
        }
        int highest = ensemble.terms().keySet().stream()
                .mapToInt(term -> term.powers().order())
                .max()
                .orElse(0);
        if (highest > order) {
            notices.note(
                    subject + " goes to order " + highest + ", and is cut at the pipeline's order, " + order + ".");
        }
    }

    private Estimate estimate(Term term, TableEnsemble.Given given, Map<Origin, double[]> byOrigin) {
        OptionalDouble error = given.error();
        if (!byOrigin.isEmpty()) {
            withReplicas.add(term);
            if (error.isEmpty() && errorsAreUnknown(term, byOrigin)) {
                withoutError.add(term);
                var unknown = new TreeMap<>(byOrigin);
                unknown.put(Origin.input(given.origin()), new double[0]);
                return new Estimate(given.value(), unknown);
            }
            var estimate = new Estimate(given.value(), byOrigin);
            if (contradicts(estimate, error)) {
                contradicted.add(term);
            }
            return estimate;
        }
        if (error.isEmpty()) {
            withoutError.add(term);
            return Estimate.withUnknownError(given.value(), given.origin());
        }
        if (error.getAsDouble() > 0) {
            standIns.add(term);
        }
        return Estimate.given(new Uncertain(given.value(), error.getAsDouble()), Origin.input(given.origin()));
    }

    /** A single configuration leaves replicas of its slopes' errors alone, and those are not its whole error. */
    private static boolean errorsAreUnknown(Term term, Map<Origin, double[]> byOrigin) {
        return term.interaction() && byOrigin.values().stream().allMatch(values -> values.length <= 2);
    }

    /** Jackknife replicas lie much closer to their value than its error. */
    private static boolean contradicts(Estimate estimate, OptionalDouble stated) {
        double error = estimate.error().orElse(Double.NaN);
        double slack = 1e-9 * (1 + Math.abs(estimate.value()));
        return Math.abs(error - stated.orElse(error)) > Stated.ROUNDING * error + slack
                || estimate.origins().stream()
                        .anyMatch(origin -> Math.abs(Arrays.stream(estimate.replicas(origin))
                                                .average()
                                                .orElse(Double.NaN)
                                        - estimate.value())
                                > 2 * error + slack);
    }
}
