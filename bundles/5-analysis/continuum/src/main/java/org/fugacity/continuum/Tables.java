package org.fugacity.continuum;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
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
            Shown.coefficient(Powers.of(2, 0)),
            Shown.coefficient(Powers.of(4, 0)));

    private static final int MOST_SHOWN = 3;
    private static final int CURVE_STEPS = 8;

    private record Shown(Column column, Function<Coefficients, Estimate> value) {
        static Shown cumulant(Powers powers) {
            return new Shown(Columns.cumulant(powers), terms -> charges(terms).cumulant(powers));
        }

        static Shown coefficient(Powers powers) {
            return new Shown(
                    Columns.coefficient("c", powers), terms -> terms.pressure().term(powers));
        }
    }

    private final Limit limit;
    private final TableBuilder rows;

    private Tables(Limit limit, TableBuilder rows) {
        this.limit = limit;
        this.rows = rows;
    }

    /** Publishes all, and returns the one against 1/Nt^2. */
    static Table publish(AnalysisContext context, List<Limit> limits) {
        publish(context, limits, "", Tables::coefficients);
        publish(context, limits, "-cumulants", Tables::cumulants);
        publish(context, limits, "-fits", Tables::fits);
        return publish(context, limits, "-extrapolation", Tables::extrapolation);
    }

    static List<Column> shown() {
        return SHOWN.stream().map(Shown::column).toList();
    }

    private static Table publish(AnalysisContext context, List<Limit> limits, String suffix, Consumer<Tables> content) {
        var rows = new TableBuilder(context);
        limits.forEach(limit -> content.accept(new Tables(limit, rows)));
        return rows.publish(suffix);
    }

    private static Series charges(Coefficients all) {
        return all.pressure(Basis.CHARGES).only(powers -> all.hasFlavours() || powers.get(1) == 0);
    }

    private void coefficients() {
        Map<Powers, List<Fit>> ofPressure = limit.coefficients().fitsBehind(true);
        Map<Powers, List<Fit>> ofInteraction = limit.coefficients().fitsBehind(false);
        for (EnsembleResult result : limit.ensembles()) {
            coefficients(result, "c", result.coefficients().pressure(), ofPressure);
            coefficients(result, "b", result.coefficients().interaction(), ofInteraction);
        }
    }

    private void coefficients(EnsembleResult result, String letter, Series series, Map<Powers, List<Fit>> behind) {
        series.forEach((powers, term) -> {
            List<Fit> fits = behind.getOrDefault(powers, List.of());
            next().number("temperature", result.temperature())
                    .text("coefficient", letter)
                    .whole("n", powers.get(0))
                    .whole("m", powers.get(1));
            withErrors(term)
                    .number(
                            "chi2",
                            term.isKnown()
                                    ? fits.stream().mapToDouble(Fit::chi2).sum()
                                    : Double.NaN)
                    .cell(
                            "dof",
                            term.isKnown()
                                    ? Cell.of(fits.stream().mapToInt(Fit::dof).sum())
                                    : Cell.empty());
        });
    }

    private void cumulants() {
        for (EnsembleResult result : limit.ensembles()) {
            charges(result.coefficients()).forEach((powers, term) -> {
                if (term.isKnown()) {
                    next().number("temperature", result.temperature())
                            .whole("b", powers.get(0))
                            .whole("q", powers.get(1))
                            .whole("s", powers.get(2));
                    withErrors(term.times(powers.factorial()));
                }
            });
        }
    }

    private void fits() {
        limit.fits()
                .forEach((term, fit) -> next().text("term", term)
                        .whole("degree", fit.degree())
                        .whole("functions", fit.functions())
                        .number("chi2", fit.chi2())
                        .whole("dof", fit.dof())
                        .number("p_value", fit.probability()));
    }

    /** At three temperatures: each Nt by itself, the central fit, and the limit with its whole error. */
    private void extrapolation() {
        List<Double> temperatures = limit.plan().temperatures();
        List<Integer> extents = limit.plan().family().extents();
        for (int index : IntStream.of(1, 3, 5)
                .map(sixths -> sixths * temperatures.size() / 6)
                .distinct()
                .toArray()) {
            double t = temperatures.get(index);
            Coefficients known = limit.ensembles().get(index).coefficients();
            List<Shown> shown = SHOWN.stream()
                    .filter(quantity -> quantity.value.apply(known).isKnown())
                    .limit(MOST_SHOWN)
                    .toList();
            points(shown, t, "limit", 0, term -> term.limit(t));
            extents.forEach(nt -> points(shown, t, "lattice", Math.pow(nt, -2), term -> term.interpolated(t, nt)));
            for (int step = 0; step <= CURVE_STEPS; step++) {
                double x = Math.pow(extents.get(0), -2) * step / CURVE_STEPS;
                points(shown, t, "fit", x, term -> term.fitted(t, x));
            }
        }
    }

    private void points(
            List<Shown> shown,
            double temperature,
            String kind,
            double inverseNt2,
            Function<Extrapolation, Estimate> reading) {
        Coefficients terms = limit.coefficients().pressure(reading, 4);
        shown.forEach(quantity -> next().text("quantity", quantity.column.name())
                .number("temperature", temperature)
                .text("kind", kind)
                .number("inverse_nt2", inverseNt2)
                .estimate("value", quantity.value.apply(terms)));
    }

    /** The column {@code line} is there only beside other limits. */
    private TableBuilder next() {
        return limit.plan().apart().isEmpty()
                ? rows.next()
                : rows.next().text("line", limit.plan().apart());
    }

    private TableBuilder withErrors(Estimate value) {
        return rows.estimate("value", value)
                .number("statistical", value.measured().error())
                .number(
                        "systematic",
                        value.only(origin -> !origin.kind().isMeasured()).error());
    }
}
