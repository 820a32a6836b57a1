package org.fugacity.report.page;

import j2html.tags.DomContent;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.fugacity.api.Row;
import org.fugacity.api.analysis.AnalysisContext;
import org.fugacity.api.ensemble.Coefficients;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.api.ensemble.Parameters;
import org.fugacity.api.ensemble.Statistics;
import org.fugacity.lines.table.Captions;
import org.fugacity.lines.table.Columns;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Powers;
import org.fugacity.text.NumberText;

/** The page's tables of ensembles and of the solver's work. */
final class Summaries {
    private Summaries() {}

    static DomContent ensembles(AnalysisContext context) {
        var rows = new ArrayList<List<String>>();
        for (EnsembleResult ensemble : context.ensembles()) {
            Parameters parameters = ensemble.parameters();
            Optional<Statistics> statistics = ensemble.statistics();
            rows.add(List.of(
                    ensemble.name(),
                    ensemble.temperature().isPresent() ? "" : Integer.toString(rows.size() + 1),
                    number(parameters.temperature(), 4),
                    ensemble.lattice().map(Captions::shape).orElse(""),
                    number(parameters.beta(), 6),
                    parameters
                            .masses()
                            .map(masses -> Captions.number(masses.light()))
                            .orElse(""),
                    parameters
                            .masses()
                            .map(masses -> Captions.number(masses.heavy()))
                            .orElse(""),
                    number(parameters.u0(), 5),
                    statistics
                            .map(s -> s.configurations() + (s.streams() > 1 ? " in " + s.streams() + " streams" : ""))
                            .orElse(""),
                    statistics
                            .map(s -> s.sources() == 0 ? "exact" : Integer.toString(s.sources()))
                            .orElse(""),
                    statistics.map(s -> number(s.tauInt(), 2)).orElse(""),
                    statistics.map(s -> number(s.independent(), 2)).orElse(""),
                    statistics.map(s -> s.blocks() + " of " + s.block()).orElse(""),
                    ensemble.caveats().errors().map(Object::toString).orElse(""),
                    term(context, ensemble.coefficients().pressure(), Powers.of(2, 0)),
                    term(context, ensemble.coefficients().pressure(), Powers.of(0, 2))));
        }
        return Html.tableOf(
                List.of(
                        "ensemble",
                        "number",
                        "*T* [MeV]",
                        "lattice",
                        "*β*",
                        "*am*_{*l*}",
                        "*am*_{*h*}",
                        "*u*_{0}",
                        "configurations",
                        "sources",
                        "*τ*_{int}",
                        "independent",
                        "blocks",
                        "errors",
                        "*c*_{20}",
                        "*c*_{02}"),
                rows);
    }

    static DomContent coefficients(AnalysisContext context, Coefficients coefficients) {
        return Html.tableOf(
                List.of("*n*, *m*", "*c*_{*nm*}", "*b*_{*nm*}"),
                coefficients.pressure().keySet().stream()
                        .sorted(Columns.READING_ORDER)
                        .map(powers -> List.of(
                                powers.get(0) + ", " + powers.get(1),
                                term(context, coefficients.pressure(), powers),
                                term(context, coefficients.interaction(), powers)))
                        .toList());
    }

    static DomContent streams(List<Row> streams) {
        return Html.tableOf(
                List.of(
                        "ensemble",
                        "stream",
                        "trajectories",
                        "skipped",
                        "acceptance",
                        "⟨exp(−Δ*H*)⟩",
                        "*τ*_{int}",
                        "status"),
                streams.stream()
                        .map(row -> List.of(
                                row.text("ensemble"),
                                row.text("stream"),
                                row.text("trajectories"),
                                row.text("skipped"),
                                Captions.number(row.number("acceptance"), 2),
                                Double.isFinite(row.number("exp_minus_delta_h_error"))
                                        ? NumberText.withError(
                                                row.number("exp_minus_delta_h"), row.number("exp_minus_delta_h_error"))
                                        : "",
                                Captions.number(row.number("tau_int"), 2),
                                row.text("status")))
                        .toList());
    }

    static DomContent targets(List<Row> targets) {
        return Html.tableOf(
                List.of(
                        "ensemble",
                        "quantity",
                        "asked",
                        "target",
                        "error",
                        "status",
                        "spent",
                        "still needed",
                        "first forecast"),
                targets.stream()
                        .map(row -> List.of(
                                row.text("ensemble"),
                                row.text("quantity"),
                                row.text("asked"),
                                Captions.number(row.number("target"), 3),
                                Captions.number(row.number("error"), 3),
                                row.text("status"),
                                Captions.number(row.number("core_hours"), 3),
                                Captions.number(row.number("core_hours_left"), 2),
                                Captions.number(row.number("core_hours_forecast"), 2)))
                        .toList());
    }

    /** A row for each ensemble, flavour and solver. */
    static DomContent work(List<Row> work) {
        var groups = new LinkedHashMap<List<String>, Map<String, DoubleSummaryStatistics>>();
        for (Row row : work) {
            Map<String, DoubleSummaryStatistics> group = groups.computeIfAbsent(
                    List.of(
                            row.text("ensemble"),
                            row.text("flavour"),
                            row.text("solver") + " " + row.text("solver_version"),
                            row.text("kernels")),
                    unused -> new HashMap<>());
            for (String name : List.of("solves", "seconds", "iterations", "residual")) {
                column(group, name).accept(row.number(name));
            }
        }
        var rows = new ArrayList<List<String>>();
        groups.forEach((key, group) -> {
            double solves = column(group, "solves").getSum();
            double seconds = column(group, "seconds").getSum();
            var row = new ArrayList<>(key);
            row.addAll(List.of(
                    Captions.number(solves, 15),
                    Captions.number(column(group, "iterations").getSum(), 15),
                    number(OptionalDouble.of(column(group, "residual").getMax()), 2),
                    Captions.number(seconds, 3),
                    Captions.number(1000 * seconds / solves, 3)));
            rows.add(row);
        });
        return Html.tableOf(
                List.of(
                        "ensemble",
                        "flavour",
                        "solver",
                        "kernels",
                        "solves",
                        "iterations",
                        "largest residual",
                        "seconds",
                        "ms a solve"),
                rows);
    }

    private static DoubleSummaryStatistics column(Map<String, DoubleSummaryStatistics> group, String name) {
        return group.computeIfAbsent(name, unused -> new DoubleSummaryStatistics());
    }

    private static String term(AnalysisContext context, Map<Powers, Estimate> terms, Powers powers) {
        Estimate c = terms.get(powers);
        return c == null ? "" : c.isKnown() ? Html.digits(context.cell(c)) : "unknown";
    }

    private static String number(OptionalDouble value, int digits) {
        return Captions.number(value.orElse(Double.NaN), digits);
    }
}
