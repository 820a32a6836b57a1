package org.fugacity.numerics.curve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Origin;

/**
 * A quantity along a line, as a function of x = ln(T/MeV): a sum of estimates, each times a {@link Spline}. All that is
 * read off it carries the errors of its points and of their temperatures, and that of its shape.
 *
 * <p>A curve's name goes into those of its origins, so it must tell the line and the quantity from all others.
 */
public final class Curve {
    /** A shift below this share of a result's error is left out of it. */
    private static final double NEGLIGIBLE = 1e-3;

    private final Spline central;
    private final List<Estimate> coefficients;
    private final List<Spline> shapes;
    /** How further origins move the whole curve. */
    private final Map<Origin, Spline> shifts;

    private final List<Point> points;

    private Curve(
            Spline central,
            List<Estimate> coefficients,
            List<Spline> shapes,
            Map<Origin, Spline> shifts,
            List<Point> points) {
        this.central = central;
        this.coefficients = List.copyOf(coefficients);
        this.shapes = List.copyOf(shapes);
        this.shifts = shifts;
        this.points = List.copyOf(points);
    }

    /**
     * The curve through the points, and through their slopes if two or more have one; those without are then passed
     * over. Empty if fewer than two temperatures have a value.
     *
     * @param reconcile whether values and slopes are first made to agree within their noise, which else makes it wiggle
     */
    public static Optional<Curve> interpolated(List<Point> points, boolean reconcile, String name) {
        return interpolated(points, reconcile, name, 2);
    }

    /** The same for so many derivatives. Three take more neighbours, which carries more noise into the second. */
    public static Optional<Curve> interpolated(List<Point> points, boolean reconcile, String name, int derivatives) {
        return known(points, 2).map(known -> Interpolation.curve(known, reconcile, name, derivatives + 1));
    }

    /** The curve through the points' values within their noise. Empty if fewer than three temperatures have one. */
    public static Optional<Curve> smoothed(List<Point> points, String name) {
        return known(points, 3).flatMap(known -> Smoothing.curve(known, name));
    }

    /** By how much the points' values scatter about a smooth curve more than their noise; 1 unless that is significant. */
    public static double scatter(List<Point> points) {
        return known(points, 3).map(Smoothing::scatter).orElse(1.0);
    }

    /** The sum of the coefficients, each times its shape, as a fit gives it. */
    public static Curve of(List<Estimate> coefficients, List<Spline> shapes) {
        Spline central = Spline.sampled(nodes(shapes.stream()), x -> {
            double[] sum = new double[3];
            for (int i = 0; i < shapes.size(); i++) {
                double[] shape = shapes.get(i).at(x);
                double coefficient = coefficients.get(i).value();
                Arrays.setAll(sum, k -> sum[k] + coefficient * shape[k]);
            }
            return sum;
        });
        return new Curve(central, coefficients, shapes, Map.of(), List.of());
    }

    /** What a method that is linear in the data makes of them. */
    static Curve linear(
            List<Estimate> data, Function<double[], Spline> method, Map<Origin, Spline> shifts, List<Point> points) {
        var shapes = new ArrayList<Spline>();
        for (int i = 0; i < data.size(); i++) {
            stopIfInterrupted();
            double[] unit = new double[data.size()];
            unit[i] = 1;
            shapes.add(method.apply(unit).trimmed());
        }
        return new Curve(method.apply(values(data)), data, shapes, new TreeMap<>(shifts), points);
    }

    /** The curve on the full sample. */
    public Spline central() {
        return central;
    }

    /** Those that it was drawn through, in rising temperature, and widened if they scatter more than their noise. */
    public List<Point> points() {
        return points;
    }

    public double first() {
        return central.first();
    }

    public double last() {
        return central.last();
    }

    /** Up to the rounding of a temperature. */
    public boolean covers(double x) {
        return central.covers(x);
    }

    /** The value, the slope and the curvature. */
    public List<Estimate> at(double x) {
        return IntStream.range(0, 3).mapToObj(k -> derivative(k, x)).toList();
    }

    /** From the value, k = 0, to the third derivative. */
    public Estimate derivative(int k, double x) {
        return read(spline -> spline.at(x)[k], NEGLIGIBLE);
    }

    /** Up to the second derivative, at an ensemble's own temperature: an error of the scale that both share cancels. */
    public Estimate derivative(int k, Estimate logT) {
        return Point.along(derivative(k, logT.value()), logT, central.at(logT.value())[k + 1]);
    }

    public Estimate integral(double from, double to) {
        return read(spline -> spline.integral(from, to), NEGLIGIBLE);
    }

    /** Between temperatures that have errors of their own. */
    public Estimate integral(Estimate from, Estimate to) {
        Estimate upTo = Point.along(integral(from.value(), to.value()), to, central.value(to.value()));
        return Point.along(upTo, from, -central.value(from.value()));
    }

    /** The stretch of the curve that holds this range, for results that need all of it at once. */
    public Piece piece(double from, double to) {
        double[] all = nodes(Stream.concat(Stream.of(central), shifts.values().stream()));
        double[] nodes = Arrays.copyOfRange(all, Spline.interval(all, from), Spline.interval(all, to) + 2);
        return new Piece(
                nodes,
                Arrays.stream(nodes)
                        .boxed()
                        .flatMap(x -> IntStream.range(0, 3).mapToObj(k -> read(spline -> spline.at(x)[k], 0)))
                        .toList());
    }

    /** A stretch of a curve. Pass its parameters through {@link Estimate#derive}, and make each replica a spline. */
    public static final class Piece {
        private final double[] nodes;
        private final List<Estimate> parameters;

        private Piece(double[] nodes, List<Estimate> parameters) {
            this.nodes = nodes;
            this.parameters = parameters;
        }

        public List<Estimate> parameters() {
            return parameters;
        }

        /** For the replica of the parameters that begins at this offset in the values. */
        public Spline spline(double[] values, int offset) {
            return new Spline(nodes, Arrays.copyOfRange(values, offset, offset + parameters.size()));
        }
    }

    static double[] values(List<Estimate> estimates) {
        return estimates.stream().mapToDouble(Estimate::value).toArray();
    }

    /** Quick where most weights are zero. */
    static Estimate sum(List<Estimate> estimates, double[] weights) {
        int[] used =
                IntStream.range(0, weights.length).filter(i -> weights[i] != 0).toArray();
        return Estimate.sum(
                Arrays.stream(used).mapToObj(estimates::get).toList(),
                Arrays.stream(used).mapToDouble(i -> weights[i]).toArray());
    }

    static void stopIfInterrupted() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("interrupted");
        }
    }

    /** The reading must be linear in the spline. */
    private Estimate read(ToDoubleFunction<Spline> reading, double negligible) {
        stopIfInterrupted();
        Estimate sum = sum(coefficients, shapes.stream().mapToDouble(reading).toArray());
        double[] moves = shifts.values().stream().mapToDouble(reading).toArray();
        double least = negligible * Math.hypot(sum.error().orElse(0), Math.sqrt(StatUtils.sumSq(moves)));
        var parts = new ArrayList<>(List.of(sum));
        int i = 0;
        for (Origin origin : shifts.keySet()) {
            double move = moves[i++];
            if (Math.abs(move) > least) {
                parts.add(Estimate.exact(0).shifted(origin, move));
            }
        }
        return parts.size() == 1
                ? sum
                : Estimate.sum(parts, parts.stream().mapToDouble(part -> 1).toArray());
    }

    private static double[] nodes(Stream<Spline> splines) {
        return splines.flatMapToDouble(spline -> Arrays.stream(spline.nodes()))
                .sorted()
                .distinct()
                .toArray();
    }

    private static Optional<List<Point>> known(List<Point> points, int fewest) {
        List<Point> known = points.stream()
                .filter(point -> point.value().isKnown())
                .sorted(Comparator.comparingDouble(Point::x))
                .toList();
        return Optional.of(known)
                .filter(all -> all.stream().mapToDouble(Point::x).distinct().count() >= fewest);
    }
}
