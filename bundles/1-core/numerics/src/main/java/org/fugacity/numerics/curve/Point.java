package org.fugacity.numerics.curve;

import java.util.List;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Origin;

/**
 * A quantity at one temperature.
 *
 * @param logT ln(T/MeV), with the error of the scale
 * @param slope the derivative by ln T, which may be unknown
 */
public record Point(Estimate logT, Estimate value, Estimate slope) {
    /** With an unknown slope. */
    public static Point of(Estimate logT, Estimate value) {
        return new Point(logT, value, Estimate.unknown());
    }

    public double x() {
        return logT.value();
    }

    /** The point at an exact temperature: the error of ln T has moved it along this curve, into its value and slope. */
    public Point moved(Spline curve) {
        double[] there = curve.at(x());
        return new Point(Estimate.exact(x()), along(value, logT, -there[1]), along(slope, logT, -there[2]));
    }

    /** The quantity plus the error of ln T times a rate. */
    static Estimate along(Estimate quantity, Estimate logT, double rate) {
        if (logT.origins().isEmpty() || !quantity.isKnown()) {
            return quantity;
        }
        return Estimate.sum(List.of(quantity, logT.minus(Estimate.exact(logT.value()))), 1, rate);
    }

    /** With its noise widened by a factor, for points that scatter more than their errors. */
    Point widened(double factor, String name) {
        String where = name + " at ln T = " + (float) x();
        return new Point(
                logT,
                widened(value, factor, "scatter of " + where),
                widened(slope, factor, "scatter of the slope of " + where));
    }

    /** The part of an error that may set a weight; 0 if it is unknown. */
    static double noise(Estimate quantity) {
        return quantity.noise().error().orElse(0);
    }

    private static Estimate widened(Estimate quantity, double factor, String origin) {
        double excess = noise(quantity) * Math.sqrt(factor * factor - 1);
        return excess > 0 ? quantity.shifted(Origin.input(origin), excess) : quantity;
    }
}
