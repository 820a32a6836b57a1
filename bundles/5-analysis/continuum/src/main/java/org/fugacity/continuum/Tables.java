package org.fugacity.continuum;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fugacity.api.Cell;
import org.fugacity.api.Table;
import org.fugacity.api.analysis.AnalysisContext;
import org.fugacity.api.ensemble.Coefficients;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.numerics.Basis;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Powers;
import org.fugacity.numerics.Series;

/** The tables of the continuum limit. */
final class Tables {
    /** What is shown against 1/Nt^2: the first three that are known. */
    private static final List<Shown> SHOWN = List.of(
            Shown.cumulant("chi2B", Powers.of(2, 0, 0)),
            Shown.cumulant("chi4B", Powers.of(4, 0, 0)),
            Shown.cumulant("chi2S", Powers.of(0, 0, 2)),
            Shown.cumulant("chi2Q", Powers.of(0, 2, 0)),
            new Shown("c20", terms -> terms.pressure().getOrDefault(Powers.of(2, 0), Estimate.unknown())),
            new Shown("c40", terms -> terms.pressure().getOrDefault(Powers.of(4, 0), Estimate.unknown())));

    private static final int MOST_SHOWN = 3;
    private static final int CURVE_STEPS = 8;

    private record Shown(String name, Function<Coefficients, Estimate> value) {
        static Shown cumulant(String name, Powers powers) {
            return new Shown(
                    name,
                    terms -> Estimate.sum(
                            List.of(charges(terms).getOrDefault(powers, Estimate.unknown())), powers.factorial()));
        }
    }

    private Tables() {}

    private static Series charges(Coefficients all) {
        return all.pressure(Basis.CHARGES).only(powers -> all.hasFlavours() || powers.get(1) == 0);
    }

    static Table coefficients(AnalysisContext context, List<EnsembleResult> results, Limits limits) {
        var rows = new ArrayList<List<Cell>>();
        Map<Powers, List<Fit>> ofPressure = limits.fitsBehind(true);
        Map<Powers, List<Fit>> ofInteraction = limits.fitsBehind(false);
        for (EnsembleResult result : results) {
            result.coefficients()
                    .pressure()
                    .forEach((powers, c) -> rows.add(coefficient(context, result, "c", powers, c, ofPressure)));
            result.coefficients()
                    .interaction()
                    .forEach((powers, b) -> rows.add(coefficient(context, result, "b", powers, b, ofInteraction)));
        }
        return table("temperature,coefficient,n,m,value,error,statistical,systematic,chi2,dof", rows);
    }

    private static List<Cell> coefficient(
            AnalysisContext context,
            EnsembleResult result,
            String letter,
            Powers powers,
            Estimate term,
            Map<Powers, List<Fit>> behind) {
        var row = new ArrayList<>(List.of(
                Cell.of(result.parameters().temperature()),
                Cell.of(letter),
                Cell.of(powers.get(0)),
                Cell.of(powers.get(1))));
        row.addAll(withErrors(context, term));
        List<Fit> fits = behind.getOrDefault(powers, List.of());
        row.add(term.isKnown() ? Cell.of(fits.stream().mapToDouble(Fit::chi2).sum()) : Cell.empty());
        row.add(term.isKnown() ? Cell.of(fits.stream().mapToInt(Fit::dof).sum()) : Cell.empty());
        return row;
    }

    static Table cumulants(AnalysisContext context, List<EnsembleResult> results) {
        var rows = new ArrayList<List<Cell>>();
        for (EnsembleResult result : results) {
            charges(result.coefficients()).forEach((powers, term) -> {
                if (term.isKnown()) {
                    var row =
                            new ArrayList<>(List.of(Cell.of(result.parameters().temperature())));
                    powers.exponents().forEach(exponent -> row.add(Cell.of(exponent)));
                    row.addAll(withErrors(context, Estimate.sum(List.of(term), powers.factorial())));
                    rows.add(row);
                }
            });
        }
        return table("temperature,b,q,s,value,error,statistical,systematic", rows);
    }

    private static List<Cell> withErrors(AnalysisContext context, Estimate limit) {
        return List.of(
                context.cell(limit),
                Cell.of(limit.error()),
                Cell.of(limit.measured().error()),
                Cell.of(limit.only(origin -> !origin.kind().isMeasured()).error()));
    }

    static Table fits(Map<String, Fit> fits) {
        var rows = new ArrayList<List<Cell>>();
        fits.forEach((term, fit) -> rows.add(List.of(
                Cell.of(term),
                Cell.of(fit.degree()),
                Cell.of(fit.functions()),
                Cell.of(fit.chi2()),
                Cell.of(fit.dof()),
                Cell.of(fit.probability()))));
        return table("term,degree,functions,chi2,dof,p_value", rows);
    }

    /** At three temperatures: each Nt by itself, the central fit, and the limit with its whole error. */
    static Table extrapolation(Limits limits, List<Double> temperatures, List<Integer> extents) {
        var rows = new ArrayList<List<Cell>>();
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
            rows.addAll(points(limit, shown, t, "limit", 0));
            for (int nt : extents) {
                rows.addAll(points(
                        limits.pressure(term -> term.interpolated(t, nt), 4), shown, t, "lattice", Math.pow(nt, -2)));
            }
            for (int step = 0; step <= CURVE_STEPS; step++) {
                double x = Math.pow(extents.get(0), -2) * step / CURVE_STEPS;
                rows.addAll(points(limits.pressure(term -> term.fitted(t, x), 4), shown, t, "fit", x));
            }
        }
        return table("quantity,temperature,kind,inverse_nt2,value,error", rows);
    }

    private static List<List<Cell>> points(
            Coefficients terms, List<Shown> shown, double temperature, String kind, double inverseNt2) {
        return shown.stream()
                .map(quantity -> {
                    Estimate value = quantity.value.apply(terms);
                    return List.of(
                            Cell.of(quantity.name),
                            Cell.of(temperature),
                            Cell.of(kind),
                            Cell.of(inverseNt2),
                            Cell.of(value.value()),
                            Cell.of(value.error()));
                })
                .toList();
    }

    private static Table table(String columns, List<List<Cell>> rows) {
        return new Table(List.of(columns.split(",")), rows);
    }
}
