package org.fugacity.report.chart;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Points in one style, joined in the order of x.
 *
 * @param name in the figure's table
 * @param legend absent if the axes say it all
 */
public record Series(String name, Optional<Label> legend, Style style, List<Point> points) {
    public Series {
        points = points.stream()
                .filter(point -> Double.isFinite(point.x()))
                .sorted(Comparator.comparingDouble(Point::x))
                .toList();
    }

    public Series(String name, Label legend, Style style, List<Point> points) {
        this(name, Optional.of(legend), style, points);
    }

    List<Point> drawn() {
        return points.stream().filter(Point::isDrawn).toList();
    }
}
