package org.fugacity.report.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.report.chart.Figure;
import org.fugacity.report.chart.Label;
import org.fugacity.report.chart.Panel;
import org.fugacity.report.chart.Point;
import org.fugacity.report.chart.Quantity;
import org.fugacity.report.chart.Series;
import org.fugacity.report.chart.Style;
import org.fugacity.report.data.Results;
import org.fugacity.report.data.Row;

/** Gauge observables in the order of measurement, a panel for each ensemble. */
final class HistoryFigures {
    private static final Quantity POSITION = Quantity.counting("position", "configuration");

    private HistoryFigures() {}

    static List<Figure> of(Results results) {
        Map<String, List<Row>> histories = Results.grouped(results.rows("gauge"), "ensemble");
        var plaquettes = new ArrayList<Panel>();
        var loops = new ArrayList<Panel>();
        for (EnsembleResult ensemble : results.ensembles()) {
            List<Row> rows = histories.getOrDefault(ensemble.name(), List.of());
            Label title = Curves.title(results.identity(ensemble));
            var plaquette =
                    new Series("", Optional.empty(), Style.of(Style.Form.LINE, 0, 0), points(rows, "plaquette"));
            plaquettes.add(new Panel(POSITION, Quantity.of("plaquette", "plaquette"), List.of(plaquette), List.of())
                    .titled(title));
            List<Series> parts = List.of(
                    new Series(
                            "real",
                            Label.of("real part"),
                            Style.of(Style.Form.LINE, 0, 0),
                            points(rows, "polyakov_real")),
                    new Series(
                            "imaginary",
                            Label.of("imaginary part"),
                            Style.of(Style.Form.LINE, 1, 2),
                            points(rows, "polyakov_imag")));
            loops.add(new Panel(POSITION, Quantity.of("polyakov", "Polyakov loop"), parts, List.of(Panel.Guide.ZERO))
                    .titled(title));
        }
        return List.of(
                new Figure(
                        "history-plaquette",
                        "The plaquette on the measured configurations, stream after stream. A drift at the start calls for a longer warm-up.",
                        3,
                        plaquettes),
                new Figure(
                        "history-polyakov",
                        "The Polyakov loop on the measured configurations. A lasting imaginary part marks a complex Z(3) sector.",
                        3,
                        loops));
    }

    private static List<Point> points(List<Row> rows, String column) {
        return IntStream.range(0, rows.size())
                .mapToObj(k -> new Point(
                        rows.get(k).text("ensemble"), k + 1, rows.get(k).number(column), Double.NaN))
                .toList();
    }
}
