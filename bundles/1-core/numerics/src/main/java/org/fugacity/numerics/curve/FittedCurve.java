package org.fugacity.numerics.curve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.fugacity.numerics.ErrorKind;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Origin;

/**
 * A quantity near the crossover, as all the smooth curves that its points allow. It serves where a result is far from
 * linear in the curve, as the place of a peak is: such a result is read off each of many {@link PlausibleCurves}, and
 * their spread is its error.
 */
public final class FittedCurve {
    /** More points are joined with their neighbours, which bounds the cost. */
    private static final int MOST_POINTS = 48;

    /** A point is moved by this share of its error to see what a result owes to it. */
    private static final double NUDGE = 0.05;

    /** Where points scatter beyond their errors, the curve takes some of that for structure, and so underrates it. */
    private static final double MARGIN = 1.2;

    private final String name;
    private final List<Estimate> data;
    private final double[] values;
    private final double[] errors;
    private final PlausibleCurves curves;
    private final Spline central;
    /** The fit to the central curve's own values. */
    private final Spline twice;

    private FittedCurve(List<Point> points, String name) {
        this.name = name;
        values = points.stream().mapToDouble(point -> point.value().value()).toArray();
        errors = points.stream().mapToDouble(FittedCurve::error).toArray();
        curves = new PlausibleCurves(points.stream().mapToDouble(Point::x).toArray(), values, errors);
        central = curves.mean(values);
        twice = curves.mean(
                points.stream().mapToDouble(point -> central.value(point.x())).toArray());
        data = points.stream().map(point -> point.moved(central).value()).toList();
    }

    /**
     * The fit to the points that have a value and an error. Empty if those lie at fewer than two temperatures.
     *
     * @param name tells the line and the quantity from all others
     */
    public static Optional<FittedCurve> of(List<Point> points, String name) {
        List<Point> known = points.stream()
                .filter(point -> point.value().error().isPresent())
                .sorted(Comparator.comparingDouble(Point::x))
                .toList();
        return known.stream().mapToDouble(Point::x).distinct().count() < 2
                ? Optional.empty()
                : Optional.of(new FittedCurve(joined(known), name));
    }

    /** The mean of the curves. */
    public Spline central() {
        return central;
    }

    /** The share of the curves of which this holds. */
    public double probability(Predicate<Spline> statement) {
        return curves.draws().stream().filter(statement).count()
                / (double) curves.draws().size();
    }

    /**
     * A result of the central curve, with the points' origins of error to first order. What the points scatter beyond
     * their errors is a further origin of the kind {@code input}, and the rest of the curves' spread one of the kind
     * {@code interpolation}.
     *
     * @param what tells the result from others of this curve
     */
    public Estimate read(ToDoubleFunction<Spline> reading, String what) {
        double value = reading.applyAsDouble(central);
        double[] weights = IntStream.range(0, values.length)
                .mapToDouble(i -> response(reading, i))
                .toArray();
        double noise = MathArrays.safeNorm(MathArrays.ebeMultiply(weights, errors));
        double scatter = noise * curves.scatter();
        double spread = (curves.scatter() > 1 ? MARGIN : 1)
                * spread(curves.draws().stream()
                        .mapToDouble(draw -> Math.abs(reading.applyAsDouble(draw) - value))
                        .toArray());
        // Smoothing shifts a lopsided peak. Doing it once more shows about half of that.
        double bias = 2 * (reading.applyAsDouble(twice) - value);
        Estimate linear = Estimate.sum(data, weights);
        return linear.plus(Estimate.exact(value - linear.value()))
                .shifted(Origin.input("scatter, " + what + " of " + name), excess(scatter, noise))
                .shifted(
                        new Origin(ErrorKind.INTERPOLATION, what + " of " + name),
                        Math.hypot(excess(spread, scatter), bias));
    }

    private double response(ToDoubleFunction<Spline> reading, int point) {
        double step = NUDGE * Math.max(errors[point], curves.resolution());
        double[] moved = values.clone();
        moved[point] += step;
        double above = reading.applyAsDouble(curves.mean(moved));
        moved[point] -= 2 * step;
        return (above - reading.applyAsDouble(curves.mean(moved))) / (2 * step);
    }

    /** The least standard deviation whose normal distribution has no shorter tail than these distances, up to 95% of them. */
    private static double spread(double[] distances) {
        return DoubleStream.of(1, 2)
                .map(sigmas -> StatUtils.percentile(distances, 100 * Erf.erf(sigmas / Math.sqrt(2))) / sigmas)
                .max()
                .orElseThrow();
    }

    private static double excess(double total, double part) {
        return Math.sqrt(Math.max(0, total * total - part * part));
    }

    private static double error(Point point) {
        return point.value().measured().error().orElseThrow();
    }

    /** The means of equal runs of neighbours, so short that the curve is nearly straight along them. */
    private static List<Point> joined(List<Point> points) {
        int run = (points.size() + MOST_POINTS - 1) / MOST_POINTS;
        var joined = new ArrayList<Point>();
        for (int first = points.size() % run / 2; first + run <= points.size(); first += run) {
            List<Point> part = points.subList(first, first + run);
            double[] weights = new double[part.size()];
            Arrays.fill(weights, 1.0 / weights.length);
            joined.add(Point.of(
                    Estimate.sum(part.stream().map(Point::logT).toList(), weights),
                    Estimate.sum(part.stream().map(Point::value).toList(), weights)));
        }
        return joined;
    }
}
