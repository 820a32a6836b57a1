package org.fugacity.report.chart;

import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** How far an ordinate must reach. A wild point or an outsize error bar would flatten all the rest, and runs off the frame. */
final class Extent {
    /** With fewer abscissae, a wild point cannot be told from a steep curve. */
    private static final int FEWEST_FOR_WILD = 5;

    /** One abscissa in so many may be wild on each side, and always one. */
    private static final int ONE_IN = 25;

    /** A value is wild if it lies beyond the others by so many times their own extent. */
    private static final double WILD = 4;

    /** An error is outsize from so many times the median. */
    private static final double OUTSIZE = 5;

    private Extent() {}

    /** The ends of the error bars that must be seen, and the guides. */
    static DoubleSummaryStatistics of(List<Point> points, double... guides) {
        double usual = medianError(points);
        Collection<List<Point>> columns =
                points.stream().collect(Collectors.groupingBy(Point::x)).values();
        List<Point> tame = columns.size() < FEWEST_FOR_WILD ? points : withoutWild(columns, usual, guides);
        DoubleSummaryStatistics values = tame.stream().mapToDouble(Point::y).summaryStatistics();
        double longest = Math.max((values.getMax() - values.getMin()) / 2, OUTSIZE * usual);
        DoubleStream ends = tame.stream().flatMapToDouble(point -> {
            double reach = Math.min(point.reach(), longest);
            return DoubleStream.of(point.y() - reach, point.y() + reach);
        });
        return DoubleStream.concat(ends, DoubleStream.of(guides)).summaryStatistics();
    }

    /** A wild ensemble shows in every series of a pane, so the points at one abscissa count as one. */
    private static List<Point> withoutWild(Collection<List<Point>> columns, double usualError, double[] guides) {
        int spared = Math.max(1, columns.size() / ONE_IN);
        double[] tops = sorted(
                columns, column -> column.stream().mapToDouble(Point::y).max().orElseThrow());
        double[] bottoms = sorted(
                columns, column -> column.stream().mapToDouble(Point::y).min().orElseThrow());
        double high = DoubleStream.of(guides).reduce(tops[tops.length - 1 - spared], Math::max);
        double low = DoubleStream.of(guides).reduce(bottoms[spared], Math::min);
        double size = Math.max(high - low, 2 * usualError);
        return columns.stream()
                .flatMap(List::stream)
                .filter(point -> {
                    double beyond = Math.max(point.y() - high, low - point.y());
                    boolean outsize = point.reach() > Math.max(OUTSIZE * usualError, size / 2);
                    return size == 0 || beyond <= (outsize ? size / 2 : WILD * size);
                })
                .toList();
    }

    private static double[] sorted(Collection<List<Point>> columns, ToDoubleFunction<List<Point>> end) {
        return columns.stream().mapToDouble(end).sorted().toArray();
    }

    /** Of the points that have one; otherwise zero. */
    static double medianError(List<Point> points) {
        double[] errors = points.stream()
                .mapToDouble(Point::reach)
                .filter(reach -> reach > 0)
                .sorted()
                .toArray();
        return errors.length == 0 ? 0 : errors[errors.length / 2];
    }
}
