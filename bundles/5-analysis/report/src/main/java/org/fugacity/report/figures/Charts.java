package org.fugacity.report.figures;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fugacity.api.Cell;
import org.fugacity.api.Column;
import org.fugacity.api.Row;
import org.fugacity.api.figure.Figure;
import org.fugacity.api.figure.Landmark;
import org.fugacity.api.figure.Layer;
import org.fugacity.api.figure.Layer.Form;
import org.fugacity.api.figure.Panel;
import org.fugacity.lines.Status;
import org.fugacity.report.chart.Chart;
import org.fugacity.report.chart.Label;
import org.fugacity.report.chart.Pane;
import org.fugacity.report.chart.Point;
import org.fugacity.report.chart.Quantity;
import org.fugacity.report.chart.Quantity.Spread;
import org.fugacity.report.chart.Series;
import org.fugacity.report.chart.Style;

/**
 * Turns a run's figures into charts: a series for each value of a layer's key and each line of ensembles. Colours are
 * dealt once, so that a value or a line looks the same throughout the report.
 */
public final class Charts {
    private static final String ENSEMBLE = "ensemble";

    private final Lattices lattices;
    private final Overlays overlays;
    private final List<Landmark> landmarks;
    private final Map<String, Map<String, Integer>> colours = new HashMap<>();

    public Charts(Lattices lattices, Overlays overlays, List<Landmark> landmarks) {
        this.lattices = lattices;
        this.overlays = overlays;
        this.landmarks = landmarks;
    }

    public Chart of(Figure figure) {
        List<String> lines = figure.panels().stream()
                .flatMap(panel -> panel.layers().stream())
                .flatMap(layer -> layer.rows().read().stream().map(row -> line(layer, row)))
                .distinct()
                .toList();
        List<Panel> panels = figure.panels().stream()
                .filter(panel -> !panel.layers().isEmpty())
                .toList();
        List<Series> shared = panels.stream()
                .filter(panel -> panel.scale() == Panel.Scale.SHARED)
                .flatMap(panel -> pane(panel, lines).series().stream())
                .toList();
        List<Pane> panes = panels.stream()
                .map(panel -> pane(panel, lines).spanning(panel.scale() == Panel.Scale.SHARED ? shared : List.of()))
                .filter(pane -> !pane.series().isEmpty())
                .map(pane -> overlays.over(pane, figure.overlay()))
                .toList();
        return new Chart(figure.name(), Label.of(figure.caption()), panes);
    }

    private Pane pane(Panel panel, List<String> lines) {
        boolean logarithmic = panel.scale() == Panel.Scale.LOGARITHMIC;
        return new Pane(
                abscissa(panel.layers().get(0), logarithmic),
                new Quantity(panel.y(), logarithmic ? Spread.BY_FACTORS : Spread.EVEN),
                panel.layers().stream()
                        .flatMap(layer -> series(layer, lines).stream())
                        .toList(),
                logarithmic || panel.scale() == Panel.Scale.TIGHT ? List.of() : guides(panel),
                Optional.of(panel.title()).filter(title -> !title.isEmpty()).map(Label::of),
                panel.ceiling(),
                List.of());
    }

    private static Quantity abscissa(Layer layer, boolean logarithmic) {
        String x = layer.x().name();
        if (x.equals(ENSEMBLE)) {
            return new Quantity(Column.of("ensemble_number", "ensemble number"), Spread.WHOLE);
        }
        boolean whole = layer.rows().read().stream().anyMatch(row -> row.cell(x) instanceof Cell.Whole);
        return new Quantity(
                layer.x(),
                logarithmic || x.equals("temperature") || layer.x().unit().equals("GeV")
                        ? Spread.BY_FACTORS
                        : whole ? Spread.WHOLE : Spread.EVEN);
    }

    private List<Pane.Guide> guides(Panel panel) {
        Layer layer = panel.layers().get(0);
        boolean scanned = (!layer.key().column().isEmpty() && layer.key().byLine())
                || layer.x().name().startsWith("mu_");
        var guides = new ArrayList<Pane.Guide>();
        guides.add(
                panel.y().idealGas().isEmpty()
                        ? Pane.Guide.ZERO
                        : Pane.Guide.limit(
                                panel.y().idealGas().getAsDouble(),
                                "Stefan–Boltzmann limit" + (scanned ? " at *μ* = 0" : "")));
        List<String> legends =
                landmarks.stream().map(Landmark::legend).distinct().toList();
        landmarks.stream()
                .filter(mark -> mark.quantity().equals(panel.y().name()))
                .map(mark -> new Pane.Guide(
                        mark.value(),
                        Style.of(Form.LINE, legends.indexOf(mark.legend()), 2),
                        Optional.of(Label.of(mark.legend()))))
                .forEach(guides::add);
        return guides;
    }

    private List<Series> series(Layer layer, List<String> lines) {
        Layer.Key key = layer.key();
        var series = new ArrayList<Series>();
        grouped(legible(layer), row -> row.text(key.column()))
                .forEach((value, same) -> grouped(same, row -> line(layer, row)).forEach((line, rows) -> {
                    String own = key.legend().apply(rows.get(0));
                    String told = lines.size() > 1 ? line : "";
                    String legend = joined(",  ", own, Lattices.markup(told));
                    String name = joined(
                            " ",
                            value.isEmpty() ? "" : key.column() + "=" + value,
                            key.colour().isPresent() ? Label.of(own).text() : "",
                            told);
                    series.add(new Series(
                            name,
                            Optional.of(legend).filter(text -> !text.isEmpty()).map(Label::of),
                            style(layer, value, line, lines.indexOf(line)),
                            rows.stream().map(row -> point(layer, row)).toList()));
                }));
        return series;
    }

    /** A curve for each value and each lattice would bury the continuum limit, which then stands alone. */
    private List<Row> legible(Layer layer) {
        List<Row> rows = layer.rows().read();
        List<Row> limit = rows.stream()
                .filter(row -> line(layer, row).startsWith(Lattices.CONTINUUM))
                .toList();
        boolean alone = !isByLineAlone(layer)
                && limit.stream()
                        .anyMatch(row -> Double.isFinite(point(layer, row).y()));
        return alone ? limit : rows;
    }

    /** A row that has not converged is marked so, and any other that is not ok leaves a gap. */
    private Point point(Layer layer, Row row) {
        boolean unconverged = row.status().equals(Status.NOT_CONVERGED.toString());
        return new Point(
                row.text(ENSEMBLE),
                layer.x().name().equals(ENSEMBLE)
                        ? lattices.number(row)
                        : row.number(layer.x().name()),
                unconverged || row.isOk() ? row.number(layer.y()) : Double.NaN,
                layer.form() == Form.LINE ? Double.NaN : row.error(layer.y()),
                unconverged ? Status.NOT_CONVERGED : Status.OK,
                layer.form() == Form.MARKERS && layer.x().role() == Column.Role.RESULT
                        ? row.error(layer.x().name())
                        : Double.NaN);
    }

    private Style style(Layer layer, String value, String line, int variant) {
        Layer.Key key = layer.key();
        boolean continuum = line.startsWith(Lattices.CONTINUUM);
        if (key.colour().isPresent()) {
            int colour = key.colour().getAsInt();
            return Style.of(
                    layer.form(),
                    colour,
                    layer.form() == Form.LINE ? 2 * Math.min(colour, 1) : continuum ? 0 : variant);
        }
        if (isByLineAlone(layer)) {
            int place = lattices.place(line);
            return continuum
                    ? Style.of(Form.BAND, Style.BLACK, 0)
                    : line.equals(Lattices.HADRON_GAS) ? Style.HADRON_GAS : Style.of(layer.form(), place, place % 2);
        }
        Map<String, Integer> dealt = colours.computeIfAbsent(key.column(), unused -> new HashMap<>());
        int colour = dealt.computeIfAbsent(value, unused -> dealt.size());
        Form form = continuum && layer.x().name().equals("temperature") ? Form.BAND : layer.form();
        return Style.of(form, colour, continuum ? 0 : variant).inverted(); // open markers do not hide each other
    }

    private static boolean isByLineAlone(Layer layer) {
        return layer.key().column().isEmpty() && layer.key().colour().isEmpty();
    }

    private String line(Layer layer, Row row) {
        return layer.key().byLine() ? lattices.of(row) : "";
    }

    private static Map<String, List<Row>> grouped(List<Row> rows, Function<Row, String> by) {
        return rows.stream().collect(Collectors.groupingBy(by, LinkedHashMap::new, Collectors.toList()));
    }

    private static String joined(String between, String... parts) {
        return Stream.of(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(between));
    }
}
