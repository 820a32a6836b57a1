package org.fugacity.report.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.fugacity.api.Cell;
import org.fugacity.report.chart.Figure;
import org.fugacity.report.chart.Label;
import org.fugacity.report.chart.Panel;
import org.fugacity.report.chart.Quantity;
import org.fugacity.report.chart.Style;
import org.fugacity.report.data.Digits;
import org.fugacity.report.data.Results;
import org.fugacity.report.data.Row;

/** How far the series can be trusted. */
final class ConvergenceFigures {
    private static final List<String> FOLLOWED =
            List.of("delta_pressure", "pressure", "energy", "n_light", "n_baryon", "chi_uu");
    private static final int MOST_FOLLOWED = 3;
    private static final int MOST_PANELS = 15;

    /** An estimate of mu_B/T beyond this comes from a coefficient that is close to zero. */
    private static final double LARGEST_RADIUS = 15;

    private static final String CUT_OFF = " What lies beyond " + Digits.of(LARGEST_RADIUS) + " is cut off.";
    private static final Curves.Key ORDER = Curves.Key.named("order", row -> "to order " + row.text("order"));
    private static final Curves.Key APPROXIMANT =
            Curves.Key.named("approximant", row -> "Padé " + row.text("approximant"));

    private ConvergenceFigures() {}

    static List<Figure> of(Results results) {
        var figures = new ArrayList<Figure>();
        results.sheets("convergence").forEach(sheet -> figures.add(byOrder(sheet, "mu_light", DoubleStream::max)));
        results.sheets("convergence-collision")
                .forEach(sheet -> figures.add(byOrder(sheet, "mu_baryon", DoubleStream::max)));
        results.sheets("convergence-isentropes")
                .forEach(sheet -> figures.add(byOrder(sheet, "entropy_per_baryon", DoubleStream::min)));
        results.sheets("radius").forEach(sheet -> figures.add(radius(sheet)));
        results.sheets("pade").forEach(sheet -> figures.add(pade(sheet)));
        results.sheets("pade-poles").forEach(sheet -> figures.add(poles(sheet)));
        return figures;
    }

    /** At the densest point that was asked for. */
    private static Figure byOrder(Results.Sheet sheet, String column, Function<DoubleStream, OptionalDouble> densest) {
        double at = densest.apply(sheet.rows().stream().mapToDouble(row -> row.number(column)))
                .orElse(Double.NaN);
        Curves curves = Curves.scan(
                sheet.rows().stream().filter(row -> row.number(column) == at).toList(),
                ORDER,
                Quantity.counting("order", "order"));
        List<Panel> panels = FOLLOWED.stream()
                .map(quantity -> curves.where(row -> row.text("quantity").equals(quantity))
                        .panel(Quantities.of(quantity), "value", List.of()))
                .filter(panel -> !panel.series().isEmpty())
                .limit(MOST_FOLLOWED)
                .toList();
        return new Figure(
                sheet.file(),
                "The results order by order at " + Quantities.symbol(column) + " = " + Digits.of(at)
                        + ". Where the last two orders differ, the series has not converged.",
                3,
                panels);
    }

    private static Figure radius(Results.Sheet sheet) {
        Curves curves = Curves.acrossEnsembles(
                sheet.rows(),
                Curves.Key.named(
                        "order", row -> "orders " + row.text("order") + " and " + Digits.of(row.number("order") + 2)));
        List<Panel> panels = Results.grouped(sheet.rows(), "series").keySet().stream()
                .map(series -> curves.where(row -> row.text("series").equals(series))
                        .panel(
                                Quantity.of("radius_" + series, "radius in *μ*_{*B*}/*T*"),
                                "radius",
                                List.of(Panel.Guide.ZERO))
                        .titled(Label.plain("series of the " + series))
                        .cutOffAt(LARGEST_RADIUS))
                .toList();
        return new Figure(
                sheet.file(),
                "Estimates of the radius of convergence from ratios of successive coefficients." + CUT_OFF,
                2,
                panels);
    }

    private static Figure pade(Results.Sheet sheet) {
        Quantity x = Quantities.of("mu_baryon");
        List<Row> rows = Curves.fewOf(sheet.rows(), "ensemble", MOST_PANELS).stream()
                .map(row -> row.with(Results.LATTICE, Cell.empty()))
                .toList();
        var resummed = new Curves(rows, x, APPROXIMANT, Style.Form.POINTS);
        var panels = new ArrayList<Panel>();
        Results.grouped(rows, "ensemble").forEach((ensemble, own) -> {
            // The series does not depend on an approximant, nor on its poles.
            List<Row> taylor = Results.grouped(own, x.column()).values().stream()
                    .map(same -> same.stream()
                            .filter(row -> Double.isFinite(row.number("taylor_delta_pressure")))
                            .findFirst()
                            .orElse(same.get(0)))
                    .map(row -> row.text("status").equals("unstable") ? row : row.with("status", Cell.empty()))
                    .toList();
            var series = new ArrayList<>(Curves.labelled(taylor, x, "Taylor series", Style.Form.BAND, Style.BLACK)
                    .series("taylor_delta_pressure"));
            series.addAll(
                    resummed.where(row -> row.text("ensemble").equals(ensemble)).series("delta_pressure"));
            panels.add(
                    new Panel(x, Quantities.of("delta_pressure"), series, List.of()).titled(Curves.title(own.get(0))));
        });
        return new Figure(
                sheet.file(),
                "Padé approximants of the change of the pressure beside its Taylor series. Each ends at its nearest pole.",
                3,
                panels);
    }

    private static Figure poles(Results.Sheet sheet) {
        var nearest = new ArrayList<Row>();
        for (List<Row> own : Results.grouped(sheet.rows(), "ensemble").values()) {
            for (List<Row> poles : Results.grouped(own, "approximant").values()) {
                nearest.add(poles.get(0)); // they are listed nearest first
            }
        }
        Panel panel = Curves.acrossEnsembles(nearest, APPROXIMANT)
                .panel(
                        Quantity.of("modulus", "|*μ*_{*B*}/*T*| of the nearest pole"),
                        "modulus",
                        List.of(Panel.Guide.ZERO));
        return new Figure(
                sheet.file(),
                "The distance to the nearest pole of each Padé approximant." + CUT_OFF,
                1,
                List.of(panel.cutOffAt(LARGEST_RADIUS)));
    }
}
