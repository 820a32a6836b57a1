package org.fugacity.chiral;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.fugacity.numerics.Estimate;

/** A weighted polynomial fit to a few neighbouring temperatures. Its weights are fixed, so it is linear in the data. */
final class LocalFit {
    private static final int GRID = 32;
    private static final int BISECTIONS = 44;

    /** A quantity at a temperature in MeV. Its error is known. */
    record Point(double temperature, Estimate value) {
        /** Never zero, so that it can be a weight. */
        double error() {
            return Math.max(value.error().orElseThrow(), 1e-9 * Math.abs(value.value()) + 1e-30);
        }
    }

    private final double middle;
    private final double halfWidth;
    /** From the data to the coefficients of the polynomial in (T - middle)/halfWidth. */
    private final RealMatrix solution;

    private final double chiSquared;

    /** The points must have more different temperatures than the degree. */
    LocalFit(List<Point> points, int degree) {
        var range = points.stream().mapToDouble(Point::temperature).summaryStatistics();
        middle = (range.getMin() + range.getMax()) / 2;
        halfWidth = (range.getMax() - range.getMin()) / 2;
        double[] weights =
                points.stream().mapToDouble(point -> 1 / point.error()).toArray();
        double[][] design = new double[points.size()][];
        Arrays.setAll(
                design,
                i -> IntStream.rangeClosed(0, degree)
                        .mapToDouble(k -> weights[i] * Math.pow(scaled(points.get(i).temperature), k))
                        .toArray());
        solution = new SingularValueDecomposition(MatrixUtils.createRealMatrix(design))
                .getSolver()
                .solve(MatrixUtils.createRealDiagonalMatrix(weights));
        double[] data =
                points.stream().mapToDouble(point -> point.value.value()).toArray();
        PolynomialFunction fitted = polynomial(data, 0);
        chiSquared = IntStream.range(0, data.length)
                .mapToDouble(i -> Math.pow((fitted.value(scaled(points.get(i).temperature)) - data[i]) * weights[i], 2))
                .sum();
    }

    /** Akaike's criterion, with two for each point that the fit leaves out, but for a constant. */
    double criterion() {
        return chiSquared + 2 * (solution.getRowDimension() - solution.getColumnDimension());
    }

    /** A derivative by T of the fit to data that begin with this fit's points; NaN outside their range. */
    double derivative(double[] data, int derivative, double temperature) {
        return Math.abs(scaled(temperature)) > 1
                ? Double.NaN
                : polynomial(data, derivative).value(scaled(temperature)) / Math.pow(halfWidth, derivative);
    }

    /**
     * The local maximum of sign times a derivative that is nearest to a temperature; NaN if it has none within the range. The
     * highest one will not do: between points that lie far apart, a polynomial can swing to any height.
     */
    double peak(double[] data, int derivative, int sign, double temperature) {
        PolynomialFunction slope = polynomial(data, derivative + 1);
        double near = scaled(temperature);
        double best = Double.NaN;
        for (int cell = 0; cell < GRID; cell++) {
            double low = 2.0 * cell / GRID - 1;
            double high = 2.0 * (cell + 1) / GRID - 1;
            if (sign * slope.value(low) > 0 && sign * slope.value(high) <= 0) {
                for (int step = 0; step < BISECTIONS; step++) {
                    double half = (low + high) / 2;
                    if (sign * slope.value(half) > 0) {
                        low = half;
                    } else {
                        high = half;
                    }
                }
                best = Math.abs(best - near) < Math.abs(low - near) ? best : low;
            }
        }
        return middle + halfWidth * best;
    }

    private PolynomialFunction polynomial(double[] data, int derivative) {
        var polynomial = new PolynomialFunction(solution.operate(Arrays.copyOf(data, solution.getColumnDimension())));
        for (int k = 0; k < derivative; k++) {
            polynomial = polynomial.polynomialDerivative();
        }
        return polynomial;
    }

    private double scaled(double temperature) {
        return (temperature - middle) / halfWidth;
    }
}
