package org.fugacity.continuum;

import java.util.List;
import java.util.function.Predicate;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Origin;
import org.fugacity.numerics.curve.Point;

/**
 * One ensemble's value of a quantity.
 *
 * @param temperature in MeV
 * @param scale the error of ln T, as an estimate of the value zero
 * @param error what weighs it: the measured error of the value, or NaN if that is unknown
 */
record Datum(double temperature, Estimate scale, int nt, Estimate value, double error) {
    Datum(double temperature, Estimate scale, int nt, Estimate value) {
        this(temperature, scale, nt, value, value.measured().error().orElse(Double.NaN));
    }

    double inverseNt2() {
        return Math.pow(nt, -2);
    }

    /** Without the error of its temperature. */
    Point point() {
        return Point.of(Estimate.exact(Math.log(temperature)), value);
    }

    /** Another value with the same weight. */
    Datum with(Estimate other) {
        return new Datum(temperature, scale, nt, other, error);
    }

    /** With some of its errors multiplied by a factor, which keeps their correlations. */
    Estimate stretched(Predicate<Origin> origins, double factor) {
        return Estimate.sum(
                List.of(value, value.only(origins), Estimate.exact(value.value())), 1, factor - 1, 1 - factor);
    }

    /** The same for all its noise, which then weighs less. */
    Datum widened(double factor) {
        return factor > 1 ? new Datum(temperature, scale, nt, stretched(Origin::isNoise, factor)) : this;
    }
}
