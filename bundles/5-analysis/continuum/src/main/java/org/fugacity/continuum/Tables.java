package org.fugacity.continuum;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fugacity.api.Cell;
import org.fugacity.api.Column;
import org.fugacity.api.Table;
import org.fugacity.api.analysis.AnalysisContext;
import org.fugacity.api.ensemble.Coefficients;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.lines.table.Columns;
import org.fugacity.lines.table.TableBuilder;
import org.fugacity.numerics.Basis;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Powers;
import org.fugacity.numerics.Series;

/** The tables of the continuum limit. */
final class Tables {
    /** What is shown against 1/Nt^2: the first three that are known. */
    private static final List<Shown> SHOWN = List.of(
            Shown.cumulant(Powers.of(2, 0, 0)),
            Shown.cumulant(Powers.of(4, 0, 0)),
            Shown.cumulant(Powers.of(0, 0, 2)),
            Shown.cumulant(Powers.of(0, 2, 0)),
            new Shown(
                    Columns.coefficient("c", Powers.of(2, 0)),
                    terms -> terms.pressure().getOrDefault(Powers.of(2, 0), Estimate.unknown())),
            new Shown(
                    Columns.coefficient("c", Powers.of(4, 0)),
                    terms -> terms.pressure().getOrDefault(Powers.of(4, 0), Estimate.unknown())));

    private static final int MOST_SHOWN = 3;
    private static final int CURVE_STEPS = 8;

    private record Shown(Column column, Function<Coefficients, Estimate> value) {
        static Shown cumulant(Powers powers) {
            return new Shown(
                    Columns.cumulant(powers),
                    terms -> Estimate.sum(
                            List.of(charges(terms).getOrDefault(powers, Estimate.unknown())), powers.factorial()));
        }
    }

    private Tables() {}

    private static Series charges(Coefficients all) {
        return all.pressure(Basis.CHARGES).only(powers -> all.hasFlavours() || powers.get(1) == 0);
    }

    static List<Column> shown() {
        return SHOWN.stream().map(Shown::column).toList();
    }

    static void coefficients(AnalysisContext context, List<EnsembleResult> results, Limits limits) {
        var rows = new TableBuilder(context);
        Map<Powers, List<Fit>> ofPressure = limits.fitsBehind(true);
        Map<Powers, List<Fit>> ofInteraction = limits.fitsBehind(false);
        for (EnsembleResult result : results) {
            result.coefficients()
                    .pressure()
                    .forEach((powers, c) -> coefficient(next(rows, result), "c", powers, c, ofPressure));
            result.coefficients()
                    .interaction()
                    .forEach((powers, b) -> coefficient(next(rows, result), "b", powers, b, ofInteraction));
        }
        rows.publish("");
    }

    private static TableBuilder next(TableBuilder rows, EnsembleResult result) {
        return rows.next().number("temperature", result.temperature());
    }

    private static void coefficient(
            TableBuilder row, String letter, Powers powers, Estimate term, Map<Powers, List<Fit>> behind) {
        List<Fit> fits = behind.getOrDefault(powers, List.of());
        withErrors(row.text("coefficient", letter).whole("n", powers.get(0)).whole("m", powers.get(1)), term)
                .number(
                        "chi2",
                        term.isKnown() ? fits.stream().mapToDouble(Fit::chi2).sum() : Double.NaN)
                .cell(
                        "dof",
                        term.isKnown()
                                ? Cell.of(fits.stream().mapToInt(Fit::dof).sum())
                                : Cell.empty());
    }

    static void cumulants(AnalysisContext context, List<EnsembleResult> results) {
        var rows = new TableBuilder(context);
        for (EnsembleResult result : results) {
            charges(result.coefficients()).forEach((powers, term) -> {
                if (term.isKnown()) {
                    withErrors(
                            next(rows, result)
                                    .whole("b", powers.get(0))
                                    .whole("q", powers.get(1))
                                    .whole("s", powers.get(2)),
                            term.times(powers.factorial()));
                }
            });
        }
        rows.publish("-cumulants");
    }

    private static TableBuilder withErrors(TableBuilder row, Estimate limit) {
        return row.estimate("value", limit)
                .number("statistical", limit.measured().error())
                .number(
                        "systematic",
                        limit.only(origin -> !origin.kind().isMeasured()).error());
    }

    static void fits(AnalysisContext context, Map<String, Fit> fits) {
        var rows = new TableBuilder(context);
        fits.forEach((term, fit) -> rows.next()
                .text("term", term)
                .whole("degree", fit.degree())
                .whole("functions", fit.functions())
                .number("chi2", fit.chi2())
                .whole("dof", fit.dof())
                .number("p_value", fit.probability()));
        rows.publish("-fits");
    }

    /** At three temperatures: each Nt by itself, the central fit, and the limit with its whole error. */
    static Table extrapolation(
            AnalysisContext context, Limits limits, List<Double> temperatures, List<Integer> extents) {
        var rows = new TableBuilder(context);
        for (int index : IntStream.of(1, 3, 5)
                .map(sixths -> sixths * temperatures.size() / 6)
                .distinct()
                .toArray()) {
            double t = temperatures.get(index);
            Coefficients limit = limits.pressure(term -> term.limit(t), 4);
            List<Shown> shown = SHOWN.stream()
                    .filter(quantity -> quantity.value.apply(limit).isKnown())
                    .limit(MOST_SHOWN)
                    .toList();
            points(rows, limit, shown, t, "limit", 0);
            for (int nt : extents) {
                points(
                        rows,
                        limits.pressure(term -> term.interpolated(t, nt), 4),
                        shown,
                        t,
                        "lattice",
                        Math.pow(nt, -2));
            }
            for (int step = 0; step <= CURVE_STEPS; step++) {
                double x = Math.pow(extents.get(0), -2) * step / CURVE_STEPS;
                points(rows, limits.pressure(term -> term.fitted(t, x), 4), shown, t, "fit", x);
            }
        }
        return rows.publish("-extrapolation");
    }

    private static void points(
            TableBuilder rows,
            Coefficients terms,
            List<Shown> shown,
            double temperature,
            String kind,
            double inverseNt2) {
        shown.forEach(quantity -> rows.next()
                .text("quantity", quantity.column.name())
                .number("temperature", temperature)
                .text("kind", kind)
                .number("inverse_nt2", inverseNt2)
                .estimate("value", quantity.value.apply(terms)));
    }
}
