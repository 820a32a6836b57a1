package org.fugacity.report.chart;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fugacity.api.figure.Layer.Form;

/**
 * Points in one style, joined in the order of x.
 *
 * @param name in the chart's table
 * @param legend absent if the axes say it all
 */
public record Series(String name, Optional<Label> legend, Style style, List<Point> points) {
    /** So many markers run into each other. */
    private static final int CROWD = 40;

    public Series {
        points = points.stream()
                .filter(point -> Double.isFinite(point.x()))
                .sorted(Comparator.comparingDouble(Point::x))
                .toList();
    }

    public Series(String name, Label legend, Style style, List<Point> points) {
        this(name, Optional.of(legend), style, points);
    }

    boolean isCrowded() {
        return style.form() == Form.POINTS && style.size() >= 1 && drawn().size() > CROWD;
    }

    /**
     * Whether the points lie on a curve far better than their errors would have independent points do: there, a point
     * misses the line through its neighbours by 0.8 errors in the median.
     */
    boolean isSmooth() {
        List<Point> drawn = drawn();
        long rough = IntStream.range(1, drawn.size() - 1)
                .filter(k -> {
                    Point before = drawn.get(k - 1);
                    Point after = drawn.get(k + 1);
                    Point point = drawn.get(k);
                    double share = (point.x() - before.x()) / (after.x() - before.x());
                    double miss = point.y() - before.y() - share * (after.y() - before.y());
                    return point.reach() > 0 && Math.abs(miss) > 0.3 * point.reach();
                })
                .count();
        return 2 * rough < drawn.size();
    }

    /** For many points: a band if they are smooth, and otherwise small markers. */
    Series uncrowded(boolean smooth) {
        return isCrowded() ? new Series(name, legend, smooth ? style.asBand() : style.small(), points) : this;
    }

    List<Point> drawn() {
        return points.stream().filter(Point::isDrawn).toList();
    }
}
