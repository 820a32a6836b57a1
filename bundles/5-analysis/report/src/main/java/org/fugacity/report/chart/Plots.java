package org.fugacity.report.chart;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.stream.IntStream;
import org.fugacity.api.figure.Layer.Form;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.Range;
import org.jfree.data.xy.XYIntervalSeries;
import org.jfree.data.xy.XYIntervalSeriesCollection;

/** Panels and their legend as JFreeChart's plots and legend. */
final class Plots {
    /** A line with more points than this keeps only the extremes of each group of neighbours, which looks the same. */
    private static final int MOST_POINTS = 1000;

    /** A line would dress noise up as a trend: in a pane or a series whose median error is above this share of the ordinate's length, */
    private static final double NOISY_PANEL = 1 / 16.0;

    /** and at a point whose error is above this share. */
    private static final double NOISY_POINT = 1 / 5.0;

    private static final Label UNKNOWN_ERROR = Label.plain("pale: the error is unknown");

    private static final Label NOT_CONVERGED = Label.plain("series not converged");

    private Plots() {}

    /** In a chart with titles, a pane that has none leaves the same room. */
    static XYPlot of(Pane pane, int width, boolean titled) {
        var plot = new XYPlot(
                null, Axes.spanning(pane.x(), pane.abscissae()), Axes.spanning(pane.y(), pane.ordinates()), null);
        ValueAxis top = Axes.mirror(plot.getDomainAxis());
        String title = pane.title().map(Label::markup).orElse(titled ? " " : "");
        top.setLabel(title);
        top.setLabelFont(FigureFont.TEXT.fitting(List.of(title), 0.75 * width));
        plot.setDomainAxis(1, top);
        plot.setRangeAxis(1, Axes.mirror(plot.getRangeAxis()));
        plot.setInsets(new RectangleInsets(titled ? 2 : 4, 0, 2, 9));
        frame(plot);
        plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
        // Lines here and there would look like a pattern, so a noisy pane gets none.
        double length = plot.getRangeAxis().getRange().getLength();
        List<Point> markers = pane.series().stream()
                .filter(series -> series.style().form() == Form.POINTS)
                .flatMap(series -> series.drawn().stream())
                .toList();
        double noise = Extent.medianError(markers) < NOISY_PANEL * length ? NOISY_POINT * length : 0;
        pane.series()
                .forEach(series ->
                        add(plot, series, Extent.medianError(series.drawn()) < NOISY_PANEL * length ? noise : 0));
        for (Pane.Guide guide : pane.guides()) {
            var marker = new ValueMarker(guide.y(), Renderers.colour(guide.style()), Renderers.line(guide.style()));
            marker.setAlpha(1);
            plot.addRangeMarker(marker, Layer.BACKGROUND);
        }
        return plot;
    }

    static void frame(XYPlot plot) {
        plot.setBackgroundPaint(null);
        plot.setDomainGridlinesVisible(false);
        plot.setRangeGridlinesVisible(false);
        plot.setOutlinePaint(Color.BLACK);
        plot.setOutlineStroke(Renderers.THIN);
    }

    private static void add(XYPlot plot, Series series, double noise) {
        Range shown = plot.getRangeAxis().getRange();
        Style style = series.style();
        for (List<Point> piece : pieces(series)) {
            Point first = piece.get(0);
            Style own = !first.isConverged() ? style.unconverged() : lacksError(series, first) ? style.pale() : style;
            add(plot, dataset(piece, own, Math.max(0, shown.getLowerBound())), Renderers.of(own, piece, noise));
        }
        if (style.hasMarkers()) {
            for (Point point : series.drawn()) {
                if (!shown.contains(point.y())) {
                    var edge = new Point(point.ensemble(), point.x(), shown.constrain(point.y()), 0);
                    add(
                            plot,
                            dataset(List.of(edge), style, 0),
                            Renderers.arrows(point.isConverged() ? style : style.pale(), point.y() > edge.y()));
                }
            }
        }
    }

    private static void add(XYPlot plot, XYIntervalSeriesCollection dataset, XYItemRenderer renderer) {
        int index = plot.getDatasetCount();
        plot.setDataset(index, dataset);
        plot.setRenderer(index, renderer);
    }

    /** A history has none to lack. */
    private static boolean lacksError(Series series, Point point) {
        return series.style().form() != Form.LINE && !point.hasError();
    }

    /** One legend for all panes: each series once, and then the guides. */
    static LegendTitle legend(List<Pane> panes, int width) {
        record Entry(String markup, Style style) {}
        var entries = new LinkedHashSet<Entry>();
        List<Series> all =
                panes.stream().flatMap(pane -> pane.series().stream()).toList();
        for (Series series : all) {
            series.legend().ifPresent(label -> entries.add(new Entry(label.markup(), series.style())));
        }
        for (Pane.Guide guide :
                panes.stream().flatMap(pane -> pane.guides().stream()).toList()) {
            guide.legend().ifPresent(label -> entries.add(new Entry(label.markup(), guide.style())));
        }
        if (all.stream().anyMatch(series -> series.drawn().stream().anyMatch(point -> lacksError(series, point)))) {
            entries.add(new Entry(
                    UNKNOWN_ERROR.markup(), Style.of(Form.LINE, Style.BLACK, 0).pale()));
        }
        all.stream()
                .filter(series -> !series.drawn().stream().allMatch(Point::isConverged))
                .forEach(series -> entries.add(new Entry(
                        NOT_CONVERGED.markup(),
                        Style.of(series.style().hasMarkers() ? Form.MARKERS : Form.LINE, Style.BLACK, 0)
                                .unconverged())));
        var items = new LegendItemCollection();
        entries.forEach(entry -> items.add(Renderers.legendItem(entry.markup, entry.style)));
        return legend(items, width);
    }

    static LegendTitle legend(LegendItemCollection items, int width) {
        var legend = new LegendTitle(() -> items);
        List<String> labels = IntStream.range(0, items.getItemCount())
                .mapToObj(k -> items.get(k).getLabel())
                .toList();
        legend.setItemFont(FigureFont.TEXT.fitting(labels, width - 40));
        legend.setItemLabelPadding(new RectangleInsets(1, 1, 1, 8));
        return legend;
    }

    /** A series breaks at a point without a value, and wherever its look changes. */
    private static List<List<Point>> pieces(Series series) {
        var pieces = new ArrayList<List<Point>>();
        List<Point> piece = new ArrayList<>();
        for (Point point : series.points()) {
            if (!piece.isEmpty()
                    && (!point.isDrawn()
                            || point.hasError() != piece.get(0).hasError()
                            || point.status() != piece.get(0).status())) {
                pieces.add(piece);
                piece = new ArrayList<>();
            }
            if (point.isDrawn()) {
                piece.add(point);
            }
        }
        if (!piece.isEmpty()) {
            pieces.add(piece);
        }
        return series.style().form() == Form.LINE
                ? pieces.stream().map(Plots::thinned).toList()
                : pieces;
    }

    private static List<Point> thinned(List<Point> points) {
        if (points.size() <= MOST_POINTS) {
            return points;
        }
        int length = 2 * points.size() / MOST_POINTS + 1;
        var kept = new ArrayList<Point>();
        for (int from = 0; from < points.size(); from += length) {
            List<Point> group = points.subList(from, Math.min(points.size(), from + length));
            kept.add(Collections.min(group, Comparator.comparingDouble(Point::y)));
            kept.add(Collections.max(group, Comparator.comparingDouble(Point::y)));
        }
        kept.sort(Comparator.comparingDouble(Point::x));
        return kept;
    }

    /** A reach of NaN draws no bar and no caps. */
    private static XYIntervalSeriesCollection dataset(List<Point> points, Style style, double floor) {
        var series = new XYIntervalSeries("");
        for (Point point : points) {
            double reach = point.reach() > 0 || !style.hasMarkers() ? point.reach() : Double.NaN;
            series.add(
                    point.x(),
                    point.x() - point.xError(),
                    point.x() + point.xError(),
                    point.y(),
                    style.form() == Form.REGION ? floor : point.y() - reach,
                    point.y() + reach);
        }
        var dataset = new XYIntervalSeriesCollection();
        dataset.addSeries(series);
        return dataset;
    }
}
