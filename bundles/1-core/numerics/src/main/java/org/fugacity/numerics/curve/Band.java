package org.fugacity.numerics.curve;

import java.util.Arrays;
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

    private final String name;
    private final Spline error;
    private final Spline slopeError;
    /** The angle between the shifts of the slope and of the value. */
    private final Spline lead;
    /** theta'. */
    private final Spline turn;

    private Band(String name, double[] logT, double[] errors, double[] stated) {
        this.name = name;
        error = Spline.natural(logT, errors);
        double[] growth = growth(logT, errors);
        double[] ofSlopes = new double[logT.length];
        double[] leads = new double[logT.length];
        double[] turns = new double[logT.length];
        for (int i = 0; i < logT.length; i++) {
            ofSlopes[i] = Double.isNaN(stated[i]) ? Math.hypot(growth[i], USUAL_TURN * errors[i]) : stated[i];
            leads[i] = ofSlopes[i] > 0 ? Math.acos(Math.max(-1, Math.min(1, growth[i] / ofSlopes[i]))) : 0;
            turns[i] = errors[i] > 0 ? Math.sin(leads[i]) * ofSlopes[i] / errors[i] : 0;
        }
        slopeError = Spline.natural(logT, ofSlopes);
        lead = Spline.natural(logT, leads);
        turn = Spline.natural(logT, turns);
    }

    /** From the errors at two or more rising temperatures. The name goes into those of its origins. */
    public static Band of(String name, double[] logT, double[] errors) {
        return of(name, logT, errors, Arrays.stream(logT).map(x -> Double.NaN).toArray());
    }

    /** The same with the errors of the slopes, NaN where one is not stated. */
    public static Band of(String name, double[] logT, double[] errors, double[] slopeErrors) {
        return new Band(name, logT.clone(), errors, slopeErrors);
    }

    /** The derivatives of the errors by ln T, smoothed over their rounding. */
    public static double[] growth(double[] logT, double[] errors) {
        Spline smooth = Curve.smoothed(
                        IntStream.range(0, logT.length)
                                .mapToObj(i -> Point.of(Estimate.exact(logT[i]), Estimate.exact(errors[i])))
                                .toList(),
                        "")
                .map(Curve::central)
                .orElseGet(() -> Spline.natural(logT, errors));
        return Arrays.stream(logT).map(x -> smooth.at(x)[1]).toArray();
    }

    /** The value and the slope at x, with the band's errors. Either may be NaN, and is then unknown. */
    public Point around(double x, double value, double slope) {
        double theta = turn.integral(turn.first(), x);
        return new Point(
                Estimate.exact(x),
                shifted(value, error.value(x), theta),
                shifted(slope, slopeError.value(x), theta + lead.value(x)));
    }

    private Estimate shifted(double value, double size, double angle) {
        return Double.isNaN(value)
                ? Estimate.unknown()
                : Estimate.exact(value)
                        .shifted(Origin.band("1 of " + name), size * Math.cos(angle))
                        .shifted(Origin.band("2 of " + name), size * Math.sin(angle));
    }
}
