package org.fugacity.tables;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.apache.commons.math3.analysis.polynomials.PolynomialSplineFunction;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/**
 * A column of the trajectory as a function of ln a. Slopes come from a least-squares polynomial, which does not follow
 * the table's rounding. Values have the fit's residuals added, interpolated, so that they pass through the rows.
 */
final class FittedColumn {
    private final double middle;
    private final double halfWidth;
    private final PolynomialFunction fit;
    private final PolynomialSplineFunction residuals;

    FittedColumn(double[] logSpacings, double[] values, int degree) {
        int rows = values.length;
        middle = (logSpacings[0] + logSpacings[rows - 1]) / 2;
        halfWidth = logSpacings[rows - 1] - middle;
        double[][] design = new double[rows][degree + 1];
        for (int i = 0; i < rows; i++) {
            double x = scaled(logSpacings[i]);
            Arrays.setAll(design[i], power -> Math.pow(x, power));
        }
        fit = new PolynomialFunction(new SingularValueDecomposition(new Array2DRowRealMatrix(design))
                .getSolver()
                .solve(new ArrayRealVector(values))
                .toArray());
        residuals = new LinearInterpolator()
                .interpolate(
                        logSpacings,
                        IntStream.range(0, rows)
                                .mapToDouble(i -> values[i] - fit.value(scaled(logSpacings[i])))
                                .toArray());
    }

    double value(double logSpacing) {
        return fit.value(scaled(logSpacing)) + residual(logSpacing);
    }

    /** The table less the fit. */
    double residual(double logSpacing) {
        return residuals.value(logSpacing);
    }

    double slope(double logSpacing) {
        return fit.polynomialDerivative().value(scaled(logSpacing)) / halfWidth;
    }

    private double scaled(double logSpacing) {
        return (logSpacing - middle) / halfWidth;
    }
}
