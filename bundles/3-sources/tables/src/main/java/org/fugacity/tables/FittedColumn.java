package org.fugacity.tables;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.apache.commons.math3.analysis.polynomials.PolynomialSplineFunction;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.fugacity.api.InputException;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.fit.LinearFit;

/**
 * A column of a trajectory as a polynomial in x = ln a. Slopes are the polynomial's, since a curve through every row
 * would follow their rounding. Values do go through the rows: the residuals are interpolated and added.
 */
final class FittedColumn {
    private final double[] x;
    private final int degree;
    private final double middle;
    private final double halfWidth;
    private final LinearFit fit;
    private final PolynomialSplineFunction residuals;

    FittedColumn(double[] x, double[] values, int degree) {
        this.x = x;
        this.degree = degree;
        middle = (x[0] + x[x.length - 1]) / 2;
        halfWidth = x[x.length - 1] - middle;
        fit = LinearFit.of(
                        Arrays.stream(x).mapToObj(at -> row(0, at)).toArray(double[][]::new),
                        values,
                        Arrays.stream(x).map(unused -> 1).toArray())
                .orElseThrow(() -> new InputException(
                        "the trajectory's spacings lie too close for a polynomial of degree " + degree + ".",
                        "Check the rows, or lower the degree."));
        residuals = new LinearInterpolator()
                .interpolate(
                        x,
                        IntStream.range(0, x.length)
                                .mapToDouble(i -> values[i] - derivative(0, x[i]))
                                .toArray());
    }

    double value(double at) {
        return derivative(0, at) + residual(at);
    }

    /** The table less the fit. */
    double residual(double at) {
        return residuals.value(at);
    }

    double derivative(int k, double at) {
        return fit.value(row(k, at));
    }

    /**
     * How errors move the slope at a place that has an error itself. All are estimates of zero.
     *
     * @param ofValues those of the rows' values
     * @param ofPlaces those of their x, each of which leaves its row off the curve by the slope
     */
    Estimate slopeShift(double at, Estimate ofPlace, List<Estimate> ofValues, List<Estimate> ofPlaces) {
        List<Estimate> offCurve = IntStream.range(0, x.length)
                .mapToObj(i -> Estimate.sum(List.of(ofValues.get(i), ofPlaces.get(i)), 1, -derivative(1, x[i])))
                .toList();
        return fit.estimate(row(1, at), offCurve).plus(ofPlace.times(derivative(2, at)));
    }

    /** The k-th derivatives of the powers. */
    private double[] row(int k, double at) {
        double u = (at - middle) / halfWidth;
        return IntStream.rangeClosed(0, degree)
                .mapToDouble(n -> n < k
                        ? 0
                        : CombinatoricsUtils.factorialDouble(n)
                                / CombinatoricsUtils.factorialDouble(n - k)
                                * Math.pow(u, n - k)
                                / Math.pow(halfWidth, k))
                .toArray();
    }
}
