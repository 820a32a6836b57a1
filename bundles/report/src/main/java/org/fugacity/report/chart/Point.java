package org.fugacity.report.chart;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;

/** A value with its error, which is NaN if unknown. A point without a value breaks the line through its series. */
public record Point(String ensemble, double x, double y, double error) {
    boolean isDrawn() {
        return Double.isFinite(x) && Double.isFinite(y);
    }

    /** Half the length of its error bar. */
    double reach() {
        return Double.isFinite(error) ? error : 0;
    }

    /**
     * The ends of the error bars, as far as an axis must show them. A bar far longer than both the spread of the values and
     * the usual error would flatten all the rest, so it runs off the frame.
     */
    static DoubleStream extent(List<Point> points) {
        DoubleSummaryStatistics values = points.stream().mapToDouble(Point::y).summaryStatistics();
        double[] reaches = points.stream()
                .mapToDouble(Point::reach)
                .filter(reach -> reach > 0)
                .sorted()
                .toArray();
        double longest = reaches.length == 0
                ? 0
                : Math.max((values.getMax() - values.getMin()) / 2, 5 * reaches[reaches.length / 2]);
        return points.stream().flatMapToDouble(point -> {
            double reach = Math.min(point.reach(), longest);
            return DoubleStream.of(point.y() - reach, point.y() + reach);
        });
    }
}
