package org.fugacity.report.chart;

import java.util.ArrayList;
import java.util.List;
import org.fugacity.api.Cell;
import org.fugacity.api.Table;

/**
 * What to draw, with no word on how: a grid of panels under one legend.
 *
 * @param name of its files, without an extension
 * @param columns panels in a row, at most
 */
public record Figure(String name, Label caption, int columns, List<Panel> panels) {
    /** Panels with nothing in them are left out. Crowded series look the same in all panels, as most of them ask. */
    public Figure {
        List<Series> crowded = panels.stream()
                .flatMap(panel -> panel.series().stream())
                .filter(Series::isCrowded)
                .toList();
        boolean smooth = 2 * crowded.stream().filter(Series::isSmooth).count() > crowded.size();
        panels = panels.stream()
                .filter(panel -> !panel.series().isEmpty())
                .map(panel -> panel.with(panel.series().stream()
                        .map(series -> series.uncrowded(smooth))
                        .toList()))
                .toList();
    }

    /** The caption is {@link Label}'s markup. */
    public Figure(String name, String caption, int columns, List<Panel> panels) {
        this(name, Label.of(caption), columns, panels);
    }

    /** Every point that is drawn, a row each. The abscissa's column is named for its quantity. */
    public Table table() {
        List<String> abscissae =
                panels.stream().map(panel -> panel.x().column()).distinct().toList();
        var rows = new ArrayList<List<Cell>>();
        for (Panel panel : panels) {
            for (Series series : panel.series()) {
                for (Point point : series.drawn()) {
                    var row = new ArrayList<>(
                            List.of(Cell.of(panel.y().column()), Cell.of(series.name()), Cell.of(point.ensemble())));
                    abscissae.forEach(x -> row.add(x.equals(panel.x().column()) ? Cell.of(point.x()) : Cell.empty()));
                    row.addAll(List.of(Cell.of(point.y()), Cell.of(point.error())));
                    rows.add(row);
                }
            }
        }
        var header = new ArrayList<>(List.of("quantity", "series", "ensemble"));
        header.addAll(abscissae);
        header.addAll(List.of("value", "error"));
        return new Table(header, rows);
    }
}
