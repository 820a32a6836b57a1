package org.fugacity.tables;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.fugacity.api.Notices;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.curve.Point;

/**
 * An ensemble's terms up to the run's order as estimates: with their replicas if there are any and their stated errors
 * if not, and with fitted T derivatives where a line has none.
 */
final class TermEstimates {
    private final TableEnsemble ensemble;
    private final int order;
    private final Map<Term, Estimate> terms = new LinkedHashMap<>();
    private final List<Term> withReplicas = new ArrayList<>();
    private final List<Term> independent = new ArrayList<>();
    private final List<Term> bands = new ArrayList<>();
    private final List<Term> fitted = new ArrayList<>();

    /** @param replicas those beside a file, if they are to be used */
    TermEstimates(TableLine line, TableEnsemble ensemble, Function<TableFile, Optional<Replicas>> replicas, int order) {
        this.ensemble = ensemble;
        this.order = order;
        Map<Term, Given> stated = ensemble.terms();
        stated.keySet().removeIf(term -> term.powers().order() > order);
        stated.forEach((term, given) -> replicas.apply(given.file())
                .flatMap(all -> all.estimate(ensemble.name(), term, given))
                .ifPresentOrElse(
                        estimate -> {
                            terms.put(term, estimate);
                            withReplicas.add(term);
                        },
                        () -> addStated(line, term, given)));
        for (Term term : stated.keySet()) {
            if (!terms.containsKey(term.derivative()) && !withReplicas.contains(term)) {
                addSlope(line, term);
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
        if (!independent.isEmpty()) {
            String taken = bands.isEmpty() ? "the errors are" : "the errors of " + Term.list(independent) + " are";
            notices.warn((withReplicas.isEmpty()
                            ? file + " comes without replicas"
                            : subject + " has no replicas of " + Term.list(independent))
                    + ", so correlations are unknown and " + taken + " taken as independent.");
        }
        if (!bands.isEmpty()) {
            notices.warn(
                    file + " comes without replicas, so correlations are unknown. The errors of " + Term.list(bands)
                            + " are taken as smooth bands, which nothing averages down: the rows do not scatter as much.");
        }
        List<Term> withoutError = terms.entrySet().stream()
                .filter(term -> term.getValue().error().isEmpty())
                .map(Map.Entry::getKey)
                .filter(term -> ensemble.numbers().containsKey(Quantity.of(term)))
                .toList();
        if (!withoutError.isEmpty()) {
            notices.note(
                    subject + " gives no error of " + Term.list(withoutError) + ", so what depends on them has none.");
        }
        if (!fitted.isEmpty()) {
            notices.note(subject + " gives no T derivative of " + Term.list(fitted)
                    + ", so they come from a smooth fit across its temperatures.");
        }
        int highest = Term.order(ensemble.terms().keySet());
        if (highest > order) {
            notices.note(
                    subject + " goes to order " + highest + ", and is cut at the pipeline's order, " + order + ".");
        }
    }

    private void addStated(TableLine line, Term term, Given given) {
        Quantity ofPressure = Quantity.of(term.ofPressure());
        Point point = line.point(ofPressure, ensemble);
        terms.put(term, term.interaction() ? point.slope() : point.value());
        boolean band = line.curve(ofPressure).isBand();
        if (given.error().orElse(0) > 0 && !(band && term.interaction())) {
            (band ? bands : independent).add(term);
        }
    }

    /** That of the pressure may follow from the energy or the entropy. */
    private void addSlope(TableLine line, Term term) {
        Estimate stated = line.point(Quantity.of(term), ensemble).slope();
        if (stated.isKnown()) {
            terms.put(term.derivative(), stated);
            return;
        }
        line.curve(Quantity.of(term)).fittedSlope(TableLine.key(ensemble)).ifPresent(slope -> {
            terms.put(term.derivative(), slope);
            fitted.add(term);
        });
    }
}
