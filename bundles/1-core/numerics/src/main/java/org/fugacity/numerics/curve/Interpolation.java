package org.fugacity.numerics.curve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.differentiation.DerivativeStructure;
import org.apache.commons.math3.analysis.interpolation.HermiteInterpolator;
import org.apache.commons.math3.linear.MatrixUtils;
import org.fugacity.numerics.Estimate;

/**
 * A twice differentiable curve through points. Through values alone it is the natural cubic spline. With slopes it is a
 * quintic between two nodes, whose curvature at a node is that of the polynomial through the nearest few.
 */
final class Interpolation {
    /** More nodes than this would resolve nothing but noise, and reconciling them costs their cube. */
    private static final int MAX_NODES = 64;

    private Interpolation() {}

    /** The points are known and in rising temperature. */
    static Curve curve(List<Point> points, boolean reconcile, String name, int neighbours) {
        List<Point> withSlope =
                points.stream().filter(point -> point.slope().isKnown()).toList();
        if (withSlope.stream().mapToDouble(Point::x).distinct().count() < 2) {
            return throughValues(withoutSlopes(points), name);
        }
        boolean noisy = reconcile && Mismatch.hasNoise(data(withSlope));
        List<Point> nodes = noisy ? Nodes.bySlopes(withSlope, MAX_NODES) : Nodes.separate(withSlope);
        Function<double[], Spline> quintic = spanning(withSlope, quintic(Nodes.positions(nodes), neighbours));
        if (!noisy || nodes.size() < 3) {
            return through(nodes, quintic, withSlope, name);
        }
        var mismatch = Mismatch.atNodes(nodes);
        double scatter = mismatch.scatter();
        UnaryOperator<double[]> reconciliation = mismatch.reconciliation();
        return through(
                widened(nodes, scatter, name),
                quintic.compose(reconciliation),
                widened(withSlope, scatter, name),
                name);
    }

    /** The values and then the slopes, as far as they are known. */
    static List<Estimate> data(List<Point> points) {
        return Stream.concat(points.stream().map(Point::value), points.stream().map(Point::slope))
                .filter(Estimate::isKnown)
                .toList();
    }

    static List<Point> withoutSlopes(List<Point> points) {
        return points.stream()
                .map(point -> Point.of(point.logT(), point.value()))
                .toList();
    }

    static List<Point> widened(List<Point> points, double scatter, String name) {
        return scatter > 1
                ? points.stream().map(point -> point.widened(scatter, name)).toList()
                : points;
    }

    /** The natural spline through the nodes' values, going on to the ends of the points. */
    static Function<double[], Spline> natural(List<Point> nodes, List<Point> points) {
        double[] x = Nodes.positions(nodes);
        return spanning(points, values -> Spline.natural(x, values));
    }

    private static Curve throughValues(List<Point> stated, String name) {
        List<Point> points = widened(stated, Smoothing.scatter(stated), name);
        List<Point> nodes = Nodes.byValues(points);
        return through(nodes, natural(nodes, points), points, name);
    }

    private static Curve through(
            List<Point> nodes, Function<double[], Spline> method, List<Point> points, String name) {
        Spline central = method.apply(Curve.values(data(nodes)));
        List<Point> moved = nodes.stream().map(node -> node.moved(central)).toList();
        return Curve.linear(data(moved), method, ShapeError.of(nodes, method, name), points);
    }

    /** A shared node lies within its points, and the curve must cover them all. */
    private static Function<double[], Spline> spanning(List<Point> points, Function<double[], Spline> method) {
        return method.andThen(spline ->
                spline.spanning(points.get(0).x(), points.get(points.size() - 1).x()));
    }

    /** From all values and then all slopes. */
    private static Function<double[], Spline> quintic(double[] x, int neighbours) {
        int size = x.length;
        int count = Math.min(neighbours, size);
        int[] firsts = IntStream.range(0, size)
                .map(i -> Math.max(0, Math.min(i - 1, size - count)))
                .toArray();
        var weights = new ArrayList<double[]>();
        for (int i = 0; i < size; i++) {
            weights.add(curvatureWeights(Arrays.copyOfRange(x, firsts[i], firsts[i] + count), x[i]));
        }
        return given -> {
            double[] data = new double[3 * size];
            for (int i = 0; i < size; i++) {
                data[3 * i] = given[i];
                data[3 * i + 1] = given[size + i];
                double[] weight = weights.get(i);
                for (int j = 0; j < count; j++) {
                    data[3 * i + 2] +=
                            weight[2 * j] * given[firsts[i] + j] + weight[2 * j + 1] * given[size + firsts[i] + j];
                }
            }
            return new Spline(x, data);
        };
    }

    /** What the value and the slope at each node in turn add to the curvature of their polynomial at x. */
    private static double[] curvatureWeights(double[] nodes, double x) {
        double[][] unit = MatrixUtils.createRealIdentityMatrix(2 * nodes.length).getData();
        var polynomial = new HermiteInterpolator();
        for (int j = 0; j < nodes.length; j++) {
            polynomial.addSamplePoint(nodes[j] - x, unit[2 * j], unit[2 * j + 1]);
        }
        return Arrays.stream(polynomial.value(new DerivativeStructure(1, 2, 0, 0)))
                .mapToDouble(weight -> weight.getPartialDerivative(2))
                .toArray();
    }
}
