package org.fugacity.continuum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.fugacity.lattice.Team;
import org.fugacity.numerics.Estimate;
import org.jspecify.annotations.Nullable;

/**
 * The weighted least-squares fit of y(T, Nt) = sum over d of s_d(T)/Nt^(2d), with each s_d a spline. Its results are
 * linear in the data, so every replica goes through it exactly. The weights leave correlations out; the errors do not.
 */
final class Fit {
    /** The numbers of functions of T that are tried. */
    private static final int[] SIZES = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 14, 16, 19, 22, 26, 30};

    /** The equations are singular where a column is within this angle of the others. */
    private static final double SINGULAR = 1e-9;

    /** Residuals below this share of the data are rounding. */
    private static final double ROUNDING = 1e-10;

    /** A chi^2 that independent errors would undercut so seldom shows that the data is smoother than its errors. */
    private static final double TOO_SMOOTH = 0.01;

    private final List<Datum> data;
    private final Splines splines;
    private final int degree;
    private final int coarsest;
    private final double[] errors;
    private final RealVector scales;
    private final QRDecomposition equations;
    private final RealVector parameters;
    private final double chi2;
    private final boolean exact;
    private @Nullable RealMatrix inverse;

    private Fit(List<Datum> data, int functions, int degree) {
        Team.stopIfInterrupted();
        this.data = data;
        this.splines = new Splines(data, functions);
        this.degree = degree;
        coarsest = data.stream().mapToInt(Datum::nt).min().orElseThrow();
        errors = errors(data);
        RealMatrix design = MatrixUtils.createRealMatrix(data.size(), functions * (degree + 1));
        var observed = new ArrayRealVector(data.size());
        for (int i = 0; i < data.size(); i++) {
            Datum datum = data.get(i);
            design.setRowVector(
                    i,
                    row(splines.values(datum.temperature()), Math.pow(datum.nt(), -2))
                            .mapDivide(errors[i]));
            observed.setEntry(i, datum.value().value() / errors[i]);
        }
        scales = new ArrayRealVector(design.getColumnDimension());
        for (int k = 0; k < scales.getDimension(); k++) {
            scales.setEntry(
                    k, Math.max(Double.MIN_NORMAL, design.getColumnVector(k).getNorm()));
            design.setColumnVector(k, design.getColumnVector(k).mapDivide(scales.getEntry(k)));
        }
        equations = new QRDecomposition(design, SINGULAR);
        boolean solvable = dof() >= 0 && equations.getSolver().isNonSingular();
        parameters = solvable ? equations.getSolver().solve(observed) : scales.mapMultiply(Double.NaN);
        double residual = design.operate(parameters).getDistance(observed);
        double rounding = ROUNDING * observed.getNorm();
        chi2 = Math.pow(Math.max(residual, rounding), 2);
        exact = dof() > 0 && residual <= rounding;
    }

    /** Empty if the data does not fix so many parameters. */
    static Optional<Fit> of(List<Datum> data, int functions, int degree) {
        return functions < 1 || functions > Overlap.of(data).temperaturesOf(degree + 1)
                ? Optional.empty()
                : Optional.of(new Fit(data, functions, degree)).filter(fit -> !Double.isNaN(fit.chi2));
    }

    /**
     * With one step more functions of T than Akaike's criterion prefers. The criterion lets a bias as large as the error
     * pass, which no replica would show.
     */
    static Optional<Fit> best(List<Datum> data, int degree) {
        var fits = new ArrayList<Fit>();
        IntStream.of(SIZES).forEach(functions -> of(data, functions, degree).ifPresent(fits::add));
        double variance = fits.stream()
                .filter(fit -> fit.dof() > 0)
                .min(Comparator.comparingInt(Fit::dof))
                .map(Fit::scatter)
                .orElse(1.0);
        return fits.stream()
                .min(Comparator.comparingDouble(fit -> fit.chi2 / variance - 2 * fit.dof()))
                .map(preferred -> fits.get(Math.min(fits.indexOf(preferred) + 1, fits.size() - 1)));
    }

    /** The variance of the data about the true curve, in units of the squared errors. */
    private double scatter() {
        boolean trusted = hasErrors(data) && 1 - probability(chi2, dof()) > TOO_SMOOTH;
        return trusted ? 1 : Math.max(Double.MIN_NORMAL, chi2 / dof());
    }

    static boolean hasErrors(List<Datum> data) {
        return data.stream().anyMatch(datum -> error(datum) > 0);
    }

    /** That of a chi^2 at least so large. */
    static double probability(double chi2, int dof) {
        return dof == 0 ? Double.NaN : 1 - new ChiSquaredDistribution(null, dof).cumulativeProbability(chi2);
    }

    /** For the weights. An exact value counts as the best of the others, and one of unknown error as the worst. */
    private static double[] errors(List<Datum> data) {
        double[] given = data.stream().mapToDouble(Fit::error).toArray();
        DoubleSummaryStatistics known =
                Arrays.stream(given).filter(error -> error > 0).summaryStatistics();
        return Arrays.stream(given)
                .map(error ->
                        known.getCount() == 0 ? 1 : error > 0 ? error : error == 0 ? known.getMin() : known.getMax())
                .toArray();
    }

    private static double error(Datum datum) {
        return datum.error() < ROUNDING * Math.abs(datum.value().value()) ? 0 : datum.error();
    }

    /** Whether it goes through all the data, with some to spare. */
    boolean isExact() {
        return exact;
    }

    int functions() {
        return splines.count();
    }

    int extents() {
        return Overlap.of(data).extents().size();
    }

    int degree() {
        return degree;
    }

    /** NaN if the data has no errors. */
    double chi2() {
        return hasErrors(data) ? chi2 : Double.NaN;
    }

    /** Of so large a chi^2; NaN if there is nothing to test. */
    double probability() {
        return hasErrors(data) ? probability(chi2, dof()) : Double.NaN;
    }

    int dof() {
        return data.size() - functions() * (degree + 1);
    }

    /** The fit, or T d/dT of it, at a value of 1/Nt^2, with the data's replicas. */
    Estimate estimate(double temperature, double inverseNt2, boolean slope) {
        if (inverse == null) {
            inverse = equations.getSolver().getInverse();
        }
        RealVector weights =
                inverse.preMultiply(row(temperature, inverseNt2, slope)).ebeDivide(new ArrayRealVector(errors));
        return Estimate.sum(data.stream().map(Datum::value).toList(), weights.toArray());
    }

    /** The same without its error. */
    double value(double temperature, double inverseNt2, boolean slope) {
        return row(temperature, inverseNt2, slope).dotProduct(parameters);
    }

    /** The datum less the fit, with its weight but without its replicas. */
    Datum residual(Datum datum) {
        double miss = datum.value().value() - value(datum.temperature(), Math.pow(datum.nt(), -2), false);
        return new Datum(datum.temperature(), datum.nt(), Estimate.exact(miss), error(datum));
    }

    private RealVector row(double temperature, double inverseNt2, boolean slope) {
        return row(slope ? splines.slopes(temperature) : splines.values(temperature), inverseNt2)
                .ebeDivide(scales);
    }

    private RealVector row(double[] functions, double inverseNt2) {
        RealVector row = new ArrayRealVector(functions);
        for (int d = 1; d <= degree; d++) {
            row = row.append(new ArrayRealVector(functions).mapMultiply(Math.pow(inverseNt2 * coarsest * coarsest, d)));
        }
        return row;
    }
}
