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

    private static final Quantity TRAJECTORY = Quantity.counting("trajectory", "trajectory");
    private static final List<String> PHASES = List.of("production", "warm-up");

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
                        loops),
                generation(results, "plaquette", Quantity.of("plaquette", "plaquette")),
                generation(results, "polyakov", Quantity.of("polyakov_real", "real Polyakov loop")));
    }

    /** Every trajectory of the ensembles that this run generated, but for those that tuned u0. */
    private static Figure generation(Results results, String name, Quantity y) {
        var panels = new ArrayList<Panel>();
        Results.grouped(results.rows("history"), "ensemble").forEach((ensemble, rows) -> {
            var series = new ArrayList<Series>();
            Results.grouped(rows, "stream").forEach((stream, own) -> {
                for (int k = 0; k < PHASES.size(); k++) {
                    String phase = PHASES.get(k);
                    List<Point> points = own.stream()
                            .filter(row -> row.text("phase").equals(phase))
                            .map(row ->
                                    new Point(ensemble, row.number("trajectory"), row.number(y.column()), Double.NaN))
                            .toList();
                    series.add(new Series(
                            stream + " " + phase, Label.plain(phase), Style.of(Style.Form.LINE, k, 2 * k), points));
                }
            });
            panels.add(new Panel(TRAJECTORY, y, series, List.of()).titled(Label.plain(ensemble)));
        });
        return new Figure(
                "generation-" + name,
                "The " + y.label().text()
                        + " on every trajectory, a line for each stream. It should have settled by the end of the warm-up.",
                3,
                panels);
    }

    private static List<Point> points(List<Row> rows, String column) {
        return IntStream.range(0, rows.size())
                .mapToObj(k -> new Point(
                        rows.get(k).text("ensemble"), k + 1, rows.get(k).number(column), Double.NaN))
                .toList();
    }
}
