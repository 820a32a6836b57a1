package org.fugacity.tables;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.fugacity.api.Uncertain;
import org.fugacity.api.ensemble.Estimate;
import org.fugacity.api.source.SourceContext;

/** Turns an ensemble's rows into Taylor coefficients, with their replicas if there are any and stand-ins if not. */
final class TermReader {
    /** A typed error of one or two digits may differ by this share from that of its replicas. */
    private static final double ROUNDING = 0.35;

    private final SourceContext context;
    private final Function<Term, Map<String, double[]>> replicas;
    private final Map<Term, Estimate> terms = new LinkedHashMap<>();
    private final Map<Term, Long> lines = new HashMap<>();
    private final List<Term> standIns = new ArrayList<>();
    private final List<Term> withoutError = new ArrayList<>();
    private final List<Term> contradicted = new ArrayList<>();
    private final boolean errorsInValues;

    TermReader(List<Row> rows, Basis basis, Function<Term, Map<String, double[]>> replicas, SourceContext context) {
        this.context = context;
        this.replicas = replicas;
        errorsInValues = rows.stream().anyMatch(row -> NumberCells.hasError(row.text("value")));
        for (Row row : rows) {
            basis.terms(row).forEach((column, term) -> read(row, column, term));
        }
    }

    static String list(List<Term> terms) {
        int shown = 6;
        return terms.stream().limit(shown).map(Term::toString).collect(Collectors.joining(", "))
                + (terms.size() > shown ? " and " + (terms.size() - shown) + " more" : "");
    }

    /** Those up to the run's order. */
    Map<Term, Estimate> terms() {
        return terms;
    }

    void tell(Path file) {
        String where = context.ensemble() + ": " + file.getFileName();
        if (!standIns.isEmpty()) {
            boolean some = terms.keySet().stream()
                    .anyMatch(term -> !replicas.apply(term).isEmpty());
            // The ensembles of a file without any share one message.
            context.notices()
                    .warn((some
                                    ? where + " has no replicas of " + list(standIns)
                                    : file.getFileName() + " comes without replicas")
                            + ", so correlations are unknown and the errors are taken as independent.");
        }
        if (!withoutError.isEmpty()) {
            context.notices()
                    .note(where + " gives no error of " + list(withoutError) + ", so what depends on them has none.");
        }
        if (!contradicted.isEmpty()) {
            context.notices()
                    .warn(
                            where + " and the replicas beside it disagree about " + list(contradicted)
                                    + ". The errors are those of the replicas; if these belong to another table, set 'replicas: false'.");
        }
        int highest = lines.keySet().stream()
                .mapToInt(term -> term.powers().order())
                .max()
                .orElse(0);
        if (highest > context.order()) {
            context.notices()
                    .note(where + " goes to order " + highest + ", and is cut at the pipeline's order, "
                            + context.order() + ".");
        }
    }

    private void read(Row row, String column, Term term) {
        Long earlier = lines.put(term, row.line());
        if (earlier != null) {
            throw row.problem(term + " is already given in line " + earlier + ".", "Remove one of the two rows.");
        }
        Uncertain value = row.uncertain(column);
        OptionalDouble error = error(row, column, value);
        if (term.powers().order() % 2 != 0) {
            if (Math.abs(value.value()) > 3 * error.orElse(0)) {
                throw row.problem(
                        term + " is of odd order, and must vanish by charge conjugation.", "Check the row's powers.");
            }
        } else if (term.powers().order() <= context.order()) {
            terms.put(
                    term,
                    estimate(
                            term,
                            value.value() / term.normalisation(),
                            error.stream().map(e -> e / term.normalisation()).findAny()));
        }
    }

    private OptionalDouble error(Row row, String column, Uncertain value) {
        String errorColumn = column.equals("value") ? "error" : column + "_error";
        boolean inValue = NumberCells.hasError(row.text(column));
        if (row.isBlank(errorColumn)) {
            if (!inValue && row.endsBefore(errorColumn)) {
                throw row.problem(
                        "the row ends before its " + errorColumn + ".", "Give one cell a column; it may be empty.");
            }
            return inValue || (errorsInValues && !row.columns().contains(errorColumn))
                    ? OptionalDouble.of(value.error())
                    : OptionalDouble.empty();
        }
        double error = row.number(errorColumn);
        if (error < 0) {
            throw row.bad(errorColumn, "is negative", "Give one standard deviation.");
        }
        if (inValue && Math.abs(error - value.error()) > ROUNDING * error) {
            throw row.bad(errorColumn, "contradicts the error in '" + row.text(column) + "'", "Give the error once.");
        }
        return OptionalDouble.of(error);
    }

    private Estimate estimate(Term term, double value, OptionalDouble error) {
        Map<String, double[]> byOrigin = replicas.apply(term);
        String origin = context.ensemble() + " " + term;
        if (!byOrigin.isEmpty()) {
            var estimate = new Estimate(value, byOrigin);
            if (error.isEmpty() && errorsAreUnknown(term, byOrigin)) {
                withoutError.add(term);
                var unknown = new TreeMap<>(byOrigin);
                unknown.put(origin, new double[0]);
                return new Estimate(value, unknown);
            }
            if (contradicts(estimate, error)) {
                contradicted.add(term);
            }
            return estimate;
        }
        if (error.isEmpty()) {
            withoutError.add(term);
            return Estimate.withUnknownError(value, origin);
        }
        if (error.getAsDouble() > 0) {
            standIns.add(term);
        }
        return Estimate.given(new Uncertain(value, error.getAsDouble()), origin);
    }

    /** A single configuration leaves replicas of its slopes' errors alone, and those are not its whole error. */
    private static boolean errorsAreUnknown(Term term, Map<String, double[]> byOrigin) {
        return term.interaction() && byOrigin.values().stream().allMatch(values -> values.length <= 2);
    }

    /** Jackknife replicas lie much closer to their value than its error. */
    private static boolean contradicts(Estimate estimate, OptionalDouble stated) {
        double error = estimate.error().orElse(Double.NaN);
        double slack = 1e-9 * (1 + Math.abs(estimate.value()));
        return Math.abs(error - stated.orElse(error)) > ROUNDING * error + slack
                || estimate.origins().stream()
                        .anyMatch(origin -> Math.abs(Arrays.stream(estimate.replicas(origin))
                                                .average()
                                                .orElse(Double.NaN)
                                        - estimate.value())
                                > 2 * error + slack);
    }
}
