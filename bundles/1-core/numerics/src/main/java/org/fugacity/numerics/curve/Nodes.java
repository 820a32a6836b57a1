package org.fugacity.numerics.curve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.fugacity.numerics.Estimate;

/**
 * The nodes through which a curve is drawn. Most are one point each. But the slope between two close, noisy values is
 * nearly all noise, and a curve that follows it overshoots in the wide interval beside them. Such points share a node,
 * at their weighted mean.
 */
final class Nodes {
    /** Points are close if they span less than this share of the interval beside them. */
    private static final double CLOSE = 0.25;
    /** The width of the crossover in ln T. No quantity changes by its own size in much less. */
    private static final double CROSSOVER_WIDTH = 0.15;
    /** The relative error that is assumed of a value without one. */
    private static final double TYPICAL_ERROR = 0.01;

    private Nodes() {}

    /** Only points at one temperature share a node. */
    static List<Point> separate(List<Point> points) {
        return merged(points, bins(points, 0), Point::value);
    }

    /** For a curve through the values alone. Those without noise never share a node. */
    static List<Point> byValues(List<Point> points) {
        return merged(points, joined(points, bins(points, 0), Point::value), Point::value);
    }

    /** For a curve through values and slopes. More points than the limit are first put into that many even bins. */
    static List<Point> bySlopes(List<Point> points, int limit) {
        double range = points.get(points.size() - 1).x() - points.get(0).x();
        List<Integer> starts = bins(points, points.size() > limit ? range / (limit - 1) : 0);
        return merged(points, joined(points, starts, Point::slope), Point::slope);
    }

    static double[] positions(List<Point> points) {
        return points.stream().mapToDouble(Point::x).toArray();
    }

    /** Node k holds the points from starts[k] up to starts[k + 1]. */
    private static List<Integer> bins(List<Point> points, double width) {
        var starts = new ArrayList<>(List.of(0));
        for (int i = 1; i < points.size(); i++) {
            if (points.get(i).x() - points.get(starts.get(starts.size() - 1)).x() > width) {
                starts.add(i);
            }
        }
        starts.add(points.size());
        return starts;
    }

    private static List<Integer> joined(List<Point> points, List<Integer> starts, Function<Point, Estimate> quantity) {
        List<Estimate> all = points.stream().map(quantity).toList();
        double scale = Arrays.stream(Curve.values(all)).map(Math::abs).max().orElse(0);
        // The span in ln T over which the crossover's curvature shifts a mean by a quarter of its error.
        double[] reach = all.stream()
                .mapToDouble(each -> each.error().isPresent() ? Point.noise(each) / scale : TYPICAL_ERROR)
                .map(relative -> relative > 0 ? CROSSOVER_WIDTH * Math.sqrt(2 * Math.min(relative, 0.1)) : 0)
                .toArray();
        double[] x = positions(points);
        for (int k = closestPair(x, starts, reach); k > 0; k = closestPair(x, starts, reach)) {
            starts.remove(k);
        }
        return starts;
    }

    /** The node that is closest to the one before it, of those that should join it; 0 if there is none. */
    private static int closestPair(double[] x, List<Integer> starts, double[] reach) {
        int closest = 0;
        double least = CLOSE;
        for (int k = 1; k < starts.size() - 1; k++) {
            int first = starts.get(k - 1);
            int last = starts.get(k + 1) - 1;
            double span = x[last] - x[first];
            double beside =
                    Math.max(first > 0 ? x[first] - x[first - 1] : 0, last + 1 < x.length ? x[last + 1] - x[last] : 0);
            if (span < least * beside && span < Math.max(reach[first], reach[last])) {
                closest = k;
                least = span / beside;
            }
        }
        return closest;
    }

    /** The leading quantity is the slope or, where there is none, the value. It places the nodes. */
    private static List<Point> merged(List<Point> points, List<Integer> starts, Function<Point, Estimate> leading) {
        List<List<Point>> groups = IntStream.range(1, starts.size())
                .mapToObj(k -> points.subList(starts.get(k - 1), starts.get(k)))
                .toList();
        List<Point> means = groups.stream()
                .map(group -> Point.of(mean(group, leading, Point::logT), mean(group, leading, leading)))
                .toList();
        var nodes = new ArrayList<Point>();
        for (int k = 0; k < groups.size(); k++) {
            List<Point> group = groups.get(k);
            if (group.size() == 1) {
                nodes.add(group.get(0));
                continue;
            }
            Estimate logT = means.get(k).logT();
            double spread = mean(group, leading, each -> Estimate.exact(Math.pow(each.x() - logT.value(), 2)))
                    .value();
            Estimate atNode = withoutCurvature(means, k, spread);
            nodes.add(
                    group.get(0).slope().isKnown()
                            ? new Point(
                                    logT,
                                    mean(group, Point::value, each -> carried(each, logT.value(), atNode)),
                                    atNode)
                            : Point.of(logT, atNode));
        }
        return nodes;
    }

    /** A point's value carried by the trapezoid rule to a node with this slope. */
    private static Estimate carried(Point point, double x, Estimate slope) {
        double half = (x - point.x()) / 2;
        return Estimate.sum(List.of(point.value(), point.slope(), slope), 1, half, half);
    }

    /** A node's mean, less what the curvature adds to a mean over points with this variance of ln T. */
    private static Estimate withoutCurvature(List<Point> means, int node, double spread) {
        if (means.size() < 3) {
            return means.get(node).value();
        }
        int first = Math.max(0, Math.min(node - 1, means.size() - 3));
        List<Point> near = means.subList(first, first + 3);
        double left = near.get(1).x() - near.get(0).x();
        double right = near.get(2).x() - near.get(1).x();
        double[] weights = {
            -spread / (left * (left + right)), spread / (left * right), -spread / (right * (left + right))
        };
        weights[node - first] += 1;
        return Estimate.sum(near.stream().map(Point::value).toList(), weights);
    }

    /** Weighted by the noise of one quantity, if all points have some. */
    private static Estimate mean(List<Point> group, Function<Point, Estimate> by, Function<Point, Estimate> quantity) {
        if (group.size() == 1) {
            return quantity.apply(group.get(0));
        }
        double[] weights = group.stream()
                .map(by)
                .mapToDouble(each -> Math.pow(Point.noise(each), -2))
                .toArray();
        if (!Arrays.stream(weights).allMatch(Double::isFinite)) {
            Arrays.fill(weights, 1);
        }
        return Estimate.sum(group.stream().map(quantity).toList(), MathArrays.normalizeArray(weights, 1));
    }
}
