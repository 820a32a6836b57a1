package org.fugacity.report.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.fugacity.numerics.Powers;
import org.fugacity.report.chart.Figure;
import org.fugacity.report.chart.Label;
import org.fugacity.report.chart.Panel;
import org.fugacity.report.chart.Point;
import org.fugacity.report.chart.Quantity;
import org.fugacity.report.chart.Series;
import org.fugacity.report.chart.Style;
import org.fugacity.report.data.Digits;
import org.fugacity.report.data.Results;
import org.fugacity.report.data.Row;

/** The continuum limit beside the lattices that it comes from. */
final class ContinuumFigures {
    private ContinuumFigures() {}

    static List<Figure> of(Results results, Overlays overlays) {
        var figures = new ArrayList<Figure>();
        for (Results.Sheet sheet : results.sheets("continuum")) {
            var panels = new ArrayList<>(CumulantFigures.baryonPanels(results).subList(0, 2));
            Stream.of(Powers.of(2, 0), Powers.of(0, 2))
                    .forEach(powers ->
                            panels.add(CoefficientFigures.ofPressure(results).panel(powers)));
            figures.add(overlays.atZeroPotential(new Figure(
                    sheet.file(),
                    "Each lattice, and the continuum limit with its statistical and systematic errors together.",
                    2,
                    panels)));
        }
        for (Results.Sheet sheet : results.sheets("continuum-extrapolation")) {
            var panels = new ArrayList<Panel>();
            Results.grouped(sheet.rows(), "quantity")
                    .forEach((name, rows) -> Results.grouped(rows, "temperature")
                            .values()
                            .forEach(own -> panels.add(extrapolation(name, own))));
            figures.add(new Figure(
                    sheet.file(),
                    "The approach to the continuum. Each lattice is brought to the temperature by a fit of its own; the band is the fit to all of them, with its statistical error.",
                    3,
                    panels));
        }
        return figures;
    }

    private static Panel extrapolation(String name, List<Row> rows) {
        List<Series> series = List.of(
                series(rows, "fit", "fit", Style.of(Style.Form.BAND, 1, 0)),
                series(rows, "lattice", "lattices", Style.of(Style.Form.MARKERS, 0, 0)),
                series(rows, "limit", "limit, with its whole error", Style.of(Style.Form.MARKERS, Style.BLACK, 1)));
        Quantity y = name.startsWith("chi")
                ? CumulantFigures.quantity(name)
                : Quantity.of(name, "*c*_{" + name.substring(1) + "}");
        return new Panel(Quantities.INVERSE_NT2, y, series, List.of())
                .titled(Label.of("*T* = " + Digits.of(rows.get(0).number("temperature")) + " MeV"));
    }

    private static Series series(List<Row> rows, String kind, String legend, Style style) {
        List<Point> points = rows.stream()
                .filter(row -> row.text("kind").equals(kind))
                .map(row -> new Point(
                        "", row.number(Quantities.INVERSE_NT2.column()), row.number("value"), row.error("value")))
                .toList();
        return new Series(kind + " at " + rows.get(0).text("temperature"), Label.plain(legend), style, points);
    }
}
