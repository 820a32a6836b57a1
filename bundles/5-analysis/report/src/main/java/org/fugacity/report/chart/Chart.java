package org.fugacity.report.chart;

import java.util.ArrayList;
import java.util.List;
import org.fugacity.api.Cell;
import org.fugacity.api.Table;

/**
 * A figure as series of points, each in its style: a grid of panes under one legend.
 *
 * @param name of its files, without an extension
 */
public record Chart(String name, Label caption, List<Pane> panes) {
    /** Panels with nothing in them are left out. Crowded series look the same in all panes, as most of them ask. */
    public Chart {
        List<Series> crowded = panes.stream()
                .flatMap(pane -> pane.series().stream())
                .filter(Series::isCrowded)
                .toList();
        boolean smooth = 2 * crowded.stream().filter(Series::isSmooth).count() > crowded.size();
        panes = panes.stream()
                .filter(pane -> !pane.series().isEmpty())
                .map(pane -> pane.with(pane.series().stream()
                        .map(series -> series.uncrowded(smooth))
                        .toList()))
                .toList();
    }

    /** Every point that is drawn, a row each. The abscissa's column is named for its quantity. */
    public Table table() {
        List<String> abscissae =
                panes.stream().map(pane -> pane.x().column()).distinct().toList();
        var rows = new ArrayList<List<Cell>>();
        for (Pane pane : panes) {
            for (Series series : pane.series()) {
                for (Point point : series.drawn()) {
                    var row = new ArrayList<>(
                            List.of(Cell.of(pane.y().column()), Cell.of(series.name()), Cell.of(point.ensemble())));
                    abscissae.forEach(x -> row.add(x.equals(pane.x().column()) ? Cell.of(point.x()) : Cell.empty()));
                    row.addAll(List.of(
                            Cell.of(point.y()),
                            Cell.of(point.error()),
                            Cell.of(point.status().toString())));
                    rows.add(row);
                }
            }
        }
        var header = new ArrayList<>(List.of("quantity", "series", "ensemble"));
        header.addAll(abscissae);
        header.addAll(List.of("value", "error", "status"));
        return new Table(header, rows);
    }
}
