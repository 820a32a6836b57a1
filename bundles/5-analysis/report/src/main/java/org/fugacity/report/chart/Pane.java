package org.fugacity.report.chart;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.fugacity.api.figure.Layer.Form;

/**
 * One pair of axes. They span the guides, and the points as far as {@link Extent} says.
 *
 * @param title written above the frame
 * @param ceiling where the ordinate is cut off, for quantities that may be boundless
 * @param spanned the series that set the ordinate, where several panes share it
 */
public record Pane(
        Quantity x,
        Quantity y,
        List<Series> series,
        List<Guide> guides,
        Optional<Label> title,
        double ceiling,
        List<Series> spanned) {
    /** Series with nothing to draw are left out. */
    public Pane {
        series = series.stream().filter(one -> !one.drawn().isEmpty()).toList();
        guides = List.copyOf(guides);
        spanned = List.copyOf(spanned);
    }

    public Pane with(List<Series> others) {
        return new Pane(x, y, others, guides, title, ceiling, spanned);
    }

    public Pane spanning(List<Series> others) {
        return new Pane(x, y, series, guides, title, ceiling, others);
    }

    public DoubleSummaryStatistics abscissae() {
        return series.stream()
                .flatMap(one -> one.points().stream())
                .flatMapToDouble(
                        point -> DoubleStream.of(point.x(), point.x() - point.xError(), point.x() + point.xError()))
                .filter(Double::isFinite)
                .summaryStatistics();
    }

    /**
     * The values that the ordinate must reach. Lines alone are histories, and show every value, since their outliers are
     * what one looks for. Beside results a line is a model, and may leave the frame, as may the error bars of what
     * has not converged.
     */
    DoubleSummaryStatistics ordinates() {
        List<Point> points = (spanned.isEmpty() ? series : spanned)
                .stream()
                        .filter(one -> one.style().hasMarkers() || one.style().form() == Form.BAND)
                        .flatMap(one -> one.drawn().stream())
                        .toList();
        if (points.stream().anyMatch(Point::isConverged)) {
            points = points.stream()
                    .map(point -> point.isConverged() ? point : new Point(point.ensemble(), point.x(), point.y(), 0))
                    .toList();
        }
        double[] levels = guides.stream().mapToDouble(Guide::y).toArray();
        if (points.isEmpty()) {
            DoubleStream values =
                    series.stream().flatMap(one -> one.drawn().stream()).mapToDouble(Point::y);
            return DoubleStream.concat(values, DoubleStream.of(levels)).summaryStatistics();
        }
        DoubleSummaryStatistics extent = Extent.of(points, levels);
        return DoubleStream.of(extent.getMin(), extent.getMax())
                .map(end -> Double.isFinite(ceiling) ? Math.max(0, Math.min(end, ceiling)) : end)
                .summaryStatistics();
    }

    /** A horizontal line. One that is not in the legend is faint. */
    public record Guide(double y, Style style, Optional<Label> legend) {
        public static final Guide ZERO = new Guide(0, Style.FAINT, Optional.empty());

        public static Guide limit(double y, String markup) {
            return new Guide(y, Style.LIMIT, Optional.of(Label.of(markup)));
        }
    }
}
