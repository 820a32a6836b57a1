package org.fugacity.report.chart;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.DefaultIntervalXYDataset;

/** Has JFreeChart draw all that lies within a panel's frame. */
final class Plots {
    /** A line with more points than this keeps only the extremes of each stretch, which looks the same. */
    private static final int MOST_POINTS = 1000;

    private Plots() {}

    static Drawing.Layer draw(Panel panel, Scale x, Scale y, Rectangle2D frame) {
        var plot = new XYPlot();
        for (int side = 0; side < 2; side++) {
            plot.setDomainAxis(side, new ScaleAxis(x));
            plot.setRangeAxis(side, new ScaleAxis(y));
        }
        plot.setInsets(RectangleInsets.ZERO_INSETS);
        plot.setFixedDomainAxisSpace(new AxisSpace());
        plot.setFixedRangeAxisSpace(new AxisSpace());
        plot.setBackgroundPaint(null);
        plot.setDomainGridlinesVisible(false);
        plot.setRangeGridlinesVisible(false);
        plot.setOutlinePaint(Color.BLACK);
        plot.setOutlineStroke(Pens.THIN);
        plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
        int count = 0;
        for (Series series : panel.series()) {
            for (List<Point> piece : pieces(series)) {
                plot.setDataset(count, dataset(piece, series.style().form() == Style.Form.BAND ? 0 : Double.NaN));
                plot.setRenderer(count++, renderer(series.style(), piece.size()));
            }
        }
        for (Panel.Guide guide : panel.guides()) {
            var marker = new ValueMarker(guide.y(), Pens.colour(guide.style()), Pens.line(guide.style()));
            marker.setAlpha(1);
            plot.addRangeMarker(marker, Layer.BACKGROUND);
        }
        var recorder = new Recorder();
        plot.draw(recorder, (Rectangle2D) frame.clone(), null, null, null);
        return new Drawing.Layer(
                new RectangleInsets(0.3, 0.3, 0.3, 0.3).createOutsetRectangle(frame), recorder.marks());
    }

    /** The unbroken stretches of a series. */
    private static List<List<Point>> pieces(Series series) {
        var pieces = new ArrayList<List<Point>>();
        List<Point> points = series.points();
        int start = 0;
        for (int end = 0; end <= points.size(); end++) {
            if (end == points.size() || !points.get(end).isDrawn()) {
                if (end > start) {
                    List<Point> piece = points.subList(start, end);
                    pieces.add(series.style().form() == Style.Form.LINE ? thinned(piece) : piece);
                }
                start = end + 1;
            }
        }
        return pieces;
    }

    private static List<Point> thinned(List<Point> points) {
        if (points.size() <= MOST_POINTS) {
            return points;
        }
        int length = 2 * points.size() / MOST_POINTS + 1;
        var kept = new ArrayList<Point>();
        for (int from = 0; from < points.size(); from += length) {
            List<Point> stretch = points.subList(from, Math.min(points.size(), from + length));
            kept.add(Collections.min(stretch, Comparator.comparingDouble(Point::y)));
            kept.add(Collections.max(stretch, Comparator.comparingDouble(Point::y)));
        }
        kept.sort(Comparator.comparingDouble(Point::x));
        return kept;
    }

    /** A point without an error has the reach {@code otherwise}, where NaN draws no bar and no caps. */
    private static DefaultIntervalXYDataset dataset(List<Point> points, double otherwise) {
        ToDoubleFunction<Point> reach = point -> point.reach() > 0 ? point.reach() : otherwise;
        double[] x = points.stream().mapToDouble(Point::x).toArray();
        double[] y = points.stream().mapToDouble(Point::y).toArray();
        double[] low = points.stream()
                .mapToDouble(point -> point.y() - reach.applyAsDouble(point))
                .toArray();
        double[] high = points.stream()
                .mapToDouble(point -> point.y() + reach.applyAsDouble(point))
                .toArray();
        var dataset = new DefaultIntervalXYDataset();
        dataset.addSeries("", new double[][] {x, x, x, y, low, high});
        return dataset;
    }

    /** A single point would make no line or band, so it gets a marker. */
    private static XYLineAndShapeRenderer renderer(Style style, int points) {
        XYLineAndShapeRenderer renderer = switch (points == 1 ? Style.Form.POINTS : style.form()) {
            case POINTS -> errorBars();
            case LINE -> new XYLineAndShapeRenderer(true, false);
            case BAND -> band();
        };
        renderer.setDrawSeriesLineAsPath(true);
        renderer.setSeriesPaint(0, Pens.colour(style));
        renderer.setSeriesStroke(0, Pens.line(style));
        renderer.setSeriesShape(0, Pens.marker(style));
        renderer.setSeriesOutlineStroke(0, Pens.THIN);
        renderer.setSeriesFillPaint(0, Pens.colour(style));
        renderer.setSeriesShapesFilled(0, style.filled());
        return renderer;
    }

    private static XYLineAndShapeRenderer errorBars() {
        var renderer = new XYErrorRenderer();
        renderer.setDefaultLinesVisible(true);
        renderer.setDrawXError(false);
        renderer.setErrorStroke(Pens.THIN);
        renderer.setCapLength(3);
        return renderer;
    }

    private static XYLineAndShapeRenderer band() {
        var renderer = new DeviationRenderer(true, false);
        renderer.setAlpha(Pens.BAND_OPACITY);
        return renderer;
    }
}
