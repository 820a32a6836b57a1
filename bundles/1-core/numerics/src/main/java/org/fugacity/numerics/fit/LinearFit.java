package org.fugacity.numerics.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.special.Gamma;
import org.fugacity.numerics.Estimate;
import org.jspecify.annotations.Nullable;

/**
 * The weighted least-squares fit of a sum of functions. A <em>row</em> holds the functions' values at one place. The
 * weights are fixed, so all results are linear in the data, and every origin of error passes through exactly. The weights
 * leave correlations out; the errors of the results do not.
 */
public final class LinearFit {
    /** The equations are singular where a column is within this angle of the others. */
    private static final double SINGULAR = 1e-9;

    /** Residuals below this share of the data are rounding. */
    private static final double ROUNDING = 1e-10;

    private final double[] errors;
    private final double[] norms;
    private final QRDecomposition equations;
    private final double[] parameters;
    private final double chi2;
    private final boolean exact;
    private @Nullable RealMatrix solution;

    private LinearFit(double[][] rows, double[] values, double[] errors) {
        this.errors = errors.clone();
        RealMatrix design = MatrixUtils.createRealMatrix(rows);
        for (int i = 0; i < rows.length; i++) {
            design.setRowVector(i, design.getRowVector(i).mapDivide(errors[i]));
        }
        norms = new double[design.getColumnDimension()];
        for (int k = 0; k < norms.length; k++) {
            norms[k] = Math.max(Double.MIN_NORMAL, design.getColumnVector(k).getNorm());
            design.setColumnVector(k, design.getColumnVector(k).mapDivide(norms[k]));
        }
        equations = new QRDecomposition(design, SINGULAR);
        var observed = MatrixUtils.createRealVector(values).ebeDivide(MatrixUtils.createRealVector(errors));
        var scaled = equations.getSolver().isNonSingular()
                ? equations.getSolver().solve(observed)
                : MatrixUtils.createRealVector(norms).mapMultiply(Double.NaN);
        parameters = scaled.ebeDivide(MatrixUtils.createRealVector(norms)).toArray();
        double residual = design.operate(scaled).getDistance(observed);
        double rounding = ROUNDING * observed.getNorm();
        chi2 = Math.pow(Math.max(residual, rounding), 2);
        exact = rows.length > norms.length && residual <= rounding;
    }

    /**
     * Empty if the data do not fix so many parameters.
     *
     * @param rows one for each value
     * @param errors positive; see {@link #weighingErrors}
     */
    public static Optional<LinearFit> of(double[][] rows, double[] values, double[] errors) {
        return rows.length == 0 || rows.length < rows[0].length
                ? Optional.empty()
                : Optional.of(new LinearFit(rows, values, errors)).filter(fit -> !Double.isNaN(fit.chi2));
    }

    /** Errors that can weigh a fit: zero counts as the least of the others, NaN as the largest, and with no others as 1. */
    public static double[] weighingErrors(double[] errors) {
        var known = Arrays.stream(errors).filter(error -> error > 0).summaryStatistics();
        return Arrays.stream(errors)
                .map(error ->
                        known.getCount() == 0 ? 1 : error > 0 ? error : error == 0 ? known.getMin() : known.getMax())
                .toArray();
    }

    /** The row of a polynomial: 1, x, and so on. */
    public static double[] powers(double x, int degree) {
        return IntStream.rangeClosed(0, degree).mapToDouble(k -> Math.pow(x, k)).toArray();
    }

    /** That of a chi^2 at least so large; NaN without degrees of freedom. */
    public static double probability(double chi2, int dof) {
        return dof == 0 ? Double.NaN : Gamma.regularizedGammaQ(dof / 2.0, Math.max(0, chi2) / 2);
    }

    /** The factors of the functions. */
    public double[] parameters() {
        return parameters.clone();
    }

    /** The parameters that other values would have with the same weights, such as a replica. Surplus values are ignored. */
    public double[] parameters(double[] values) {
        return solution().operate(Arrays.copyOf(values, errors.length));
    }

    /** The fit at a place. */
    public double value(double[] row) {
        return MatrixUtils.createRealVector(row).dotProduct(MatrixUtils.createRealVector(parameters));
    }

    /** The fit at a place, of data with all their origins of error. */
    public Estimate estimate(double[] row, List<Estimate> data) {
        return Estimate.sum(data, solution().preMultiply(row));
    }

    public double chi2() {
        return chi2;
    }

    public int dof() {
        return errors.length - norms.length;
    }

    /** Whether it goes through all the data, with some to spare. */
    public boolean isExact() {
        return exact;
    }

    /**
     * Akaike's criterion, but for a constant. A point that is left out costs as much as a parameter, so fits to different
     * parts of the same data compare.
     */
    public double criterion() {
        return chi2 - 2 * dof();
    }

    /** From the data to the parameters. Most fits are only compared, and never need it. */
    private RealMatrix solution() {
        if (solution == null) {
            double[][] inverse = equations.getSolver().getInverse().getData();
            for (int k = 0; k < norms.length; k++) {
                for (int i = 0; i < errors.length; i++) {
                    inverse[k][i] /= norms[k] * errors[i];
                }
            }
            solution = MatrixUtils.createRealMatrix(inverse);
        }
        return solution;
    }
}
