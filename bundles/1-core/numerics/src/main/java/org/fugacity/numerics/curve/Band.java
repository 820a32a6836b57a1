package org.fugacity.numerics.curve;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Origin;

/**
 * The errors of a published band, whose correlations are not given. Two smooth shifts of the whole curve stand in for
 * them: sigma cos(theta) and sigma sin(theta), with sigma its error. Each shifts the slope by its own slope, as it must.
 * That gives the slope the squared error sigma'^2 + sigma^2 theta'^2, so a stated error of the slope fixes theta.
 */
public final class Band {
    /** theta' where the slope's error is not stated: the band forgets itself within some 60 MeV at the crossover. */
    private static final double USUAL_TURN = 4;

    private static final double FASTEST_TURN = 100;
    /** The share of each error that is noise of its temperature alone. Reconciling can then smooth a table's rounding. */
    private static final double ALONE = 0.02;
    /** Between rows that are closer than this in ln T, rounding would show in sigma'. */
    private static final double DENSE = 0.05;

    private final String name;
    private final Spline error;
    /** The same without its rounding. */
    private final Spline smooth;
    /** theta'. */
    private final Spline turn;
    /** The slope's stated error over that which the shifts give it. It is 1 unless the stated errors contradict. */
    private final Spline factor;

    private Band(String name, double[] logT, double[] errors, double[] stated) {
        this.name = name;
        error = Spline.natural(logT, errors);
        smooth = smooth(logT, errors);
        double[] turns = new double[logT.length];
        double[] factors = new double[logT.length];
        for (int i = 0; i < logT.length; i++) {
            double growth = smooth.at(logT[i])[1];
            double ofSlope = Double.isNaN(stated[i]) ? Math.hypot(growth, USUAL_TURN * errors[i]) : stated[i];
            double across = Math.sqrt(Math.max(0, ofSlope * ofSlope - growth * growth));
            turns[i] = errors[i] > 0 ? Math.min(FASTEST_TURN, across / errors[i]) : 0;
            double given = Math.hypot(growth, errors[i] * turns[i]);
            factors[i] = given > 0 ? ofSlope / given : 1;
        }
        turn = Spline.natural(logT, turns);
        factor = Spline.natural(logT, factors);
    }

    /** From the errors at two or more rising temperatures. The name goes into those of its origins. */
    public static Band of(String name, double[] logT, double[] errors) {
        return of(name, logT, errors, Arrays.stream(logT).map(x -> Double.NaN).toArray());
    }

    /** The same with the errors of the slopes, NaN where one is not stated. */
    public static Band of(String name, double[] logT, double[] errors, double[] slopeErrors) {
        return new Band(name, logT.clone(), errors, slopeErrors);
    }

    /**
     * How much of the points' errors is noise, by their scatter about a smooth curve: 1 unless they scatter significantly
     * less. Empty if they are too few or too far apart to tell.
     *
     * @param points in rising temperature, with their whole errors as noise
     */
    public static OptionalDouble noiseShare(List<Point> points) {
        return Smoothing.noiseShare(points);
    }

    /** The derivatives of the errors by ln T, smoothed over their rounding. */
    public static double[] growth(double[] logT, double[] errors) {
        Spline smooth = smooth(logT, errors);
        return Arrays.stream(logT).map(x -> smooth.at(x)[1]).toArray();
    }

    /**
     * The value and the slope at x, with the band's errors. Either may be NaN, and is then unknown. Beyond its rows the
     * band goes on as a power of T.
     */
    public Point around(double x, double value, double slope) {
        double within = Math.max(error.first(), Math.min(error.last(), x));
        double sigma = error.value(within);
        double growth = smooth.at(within)[1];
        double beyond = sigma > 0 ? Math.exp(growth / sigma * (x - within)) : 1;
        double theta = turn.integral(turn.first(), within) + turn.value(within) * (x - within);
        double across = sigma * turn.value(within);
        return new Point(
                Estimate.exact(x),
                shifted(value, beyond * sigma, theta, "value at ln T = " + (float) x),
                shifted(
                        slope,
                        beyond * factor.value(within) * Math.hypot(growth, across),
                        theta + Math.atan2(across, growth),
                        "slope at ln T = " + (float) x));
    }

    private Estimate shifted(double value, double size, double angle, String row) {
        double shared = size * Math.sqrt(1 - ALONE * ALONE);
        return Double.isNaN(value)
                ? Estimate.unknown()
                : Estimate.exact(value)
                        .shifted(Origin.band("1 of " + name), shared * Math.cos(angle))
                        .shifted(Origin.band("2 of " + name), shared * Math.sin(angle))
                        .shifted(Origin.input(row + " of " + name), ALONE * size);
    }

    private static Spline smooth(double[] logT, double[] errors) {
        Spline through = Spline.natural(logT, errors);
        if (through.last() - through.first() > DENSE * (logT.length - 1)) {
            return through;
        }
        List<Point> points = IntStream.range(0, logT.length)
                .mapToObj(i -> Point.of(Estimate.exact(logT[i]), Estimate.exact(errors[i])))
                .toList();
        return Curve.smoothed(points, "").map(Curve::central).orElse(through);
    }
}
