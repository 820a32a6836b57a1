package org.fugacity.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.fugacity.numerics.ErrorKind;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Origin;
import org.fugacity.numerics.fit.LinearFit;
import org.fugacity.tables.TrajectoryTable.Point;

/**
 * The errors of a fitted trajectory, all of the kind scale: those that its rows state, their scatter about the fit
 * where that is larger, and the spread between degrees.
 */
final class TrajectoryErrors {
    /** Rows scatter less than their errors if a chi^2 so small has less than this chance, and more likewise. */
    private static final double SIGNIFICANT = 0.02;

    /** Residuals below this are rounding. */
    private static final double ROUNDING = 1e-10;

    private final List<Point> rows;
    private final TrajectoryFit fit;
    private final String name;
    private final int freedom;
    private final List<TrajectoryFit> rivals;
    private final double[] x;

    /** Of ln a in each row, and of each column's values. */
    private final List<Estimate> ofSpacings;

    private final List<List<Estimate>> ofColumns;

    TrajectoryErrors(List<Point> rows, TrajectoryFit fit, int degree) {
        this.rows = rows;
        this.fit = fit;
        x = rows.stream().mapToDouble(row -> Math.log(row.spacing())).toArray();
        name = "the trajectory" + Origins.tag(Arrays.stream(x));
        freedom = rows.size() - degree - 1;
        rivals = IntStream.of(degree - 1, degree + 1)
                .filter(other -> other >= 1 && other < rows.size())
                .mapToObj(other -> new TrajectoryFit(rows, other))
                .toList();
        // beta is exact, so that its residual is that of the spacing.
        FittedColumn beta = fit.columns().get(0);
        double[] off = Arrays.stream(x)
                .map(at -> beta.residual(at) / beta.derivative(1, at))
                .toArray();
        ofSpacings = errors("spacing", off, row -> row.errors().get(0));
        ofColumns = IntStream.range(0, fit.columns().size())
                .mapToObj(k -> k == 0 ? Collections.nCopies(rows.size(), Estimate.exact(0)) : errors(k, off))
                .toList();
    }

    /** The error of ln T at a point of the trajectory. */
    Estimate temperatureShift(Point point) {
        return spacingShift(point).times(-1);
    }

    /** The derivatives by ln a of beta, am_l, am_h and u0. */
    List<Estimate> slopes(Point point) {
        double at = Math.log(point.spacing());
        double[] slopes = fit.slopes(point);
        double[] factors = {1, point.light(), point.heavy(), 1};
        var estimates = new ArrayList<Estimate>();
        for (int k = 0; k < slopes.length; k++) {
            Estimate slope = Estimate.exact(slopes[k]);
            if (Math.abs(slopes[k] / factors[k]) > ROUNDING) {
                slope = slope.plus(fit.columns()
                        .get(k)
                        .slopeShift(at, spacingShift(point), ofColumns.get(k), ofSpacings)
                        .times(factors[k]));
                for (int r = 0; r < rivals.size(); r++) {
                    double change = rivals.get(r).slopes(point)[k] - slopes[k];
                    slope = slope.shifted(origin("degree " + r), change / Math.sqrt(rivals.size()));
                }
                if (rivals.isEmpty()) {
                    // Two rows show no curvature. Slopes change by about their own size over a unit of ln a.
                    slope = slope.shifted(origin("curvature"), slopes[k] * (at - (x[0] + x[1]) / 2));
                }
            }
            estimates.add(slope);
        }
        return estimates;
    }

    /** The larger change of a slope when the degree is one less or one more; NaN if it can be neither. */
    double spread(Point point, int column) {
        return rivals.stream()
                .mapToDouble(rival -> Math.abs(rival.slopes(point)[column] - fit.slopes(point)[column]))
                .max()
                .orElse(Double.NaN);
    }

    /** Values go through the rows, and so do their errors. */
    private Estimate spacingShift(Point point) {
        double at = Math.log(point.spacing());
        int i = 1;
        while (i < x.length - 1 && x[i] < at) {
            i++;
        }
        double share = (at - x[i - 1]) / (x[i] - x[i - 1]);
        return Estimate.sum(ofSpacings.subList(i - 1, i + 1), 1 - share, share);
    }

    /** Of a column, whose residuals are its own only beyond what those of the spacings make of them. */
    private List<Estimate> errors(int k, double[] ofSpacing) {
        FittedColumn column = fit.columns().get(k);
        double[] own = IntStream.range(0, x.length)
                .mapToDouble(i -> column.residual(x[i]) - column.derivative(1, x[i]) * ofSpacing[i])
                .toArray();
        return errors(TrajectoryFit.COLUMNS.get(k), own, row -> row.errors().get(k));
    }

    /** As much of the stated errors as the rows do not scatter by moves them all together, and does not average down. */
    private List<Estimate> errors(String column, double[] residuals, ToDoubleFunction<Point> stated) {
        double variance = StatUtils.sumSq(rows.stream().mapToDouble(stated).toArray()) / rows.size();
        double scatter = freedom == 0 ? variance : StatUtils.sumSq(residuals) / freedom;
        double larger = variance > 0 ? LinearFit.probability(freedom * scatter / variance, freedom) : 0;
        double independent = larger > 1 - SIGNIFICANT ? Math.sqrt(scatter / variance) : 1;
        double together = freedom == 0 ? 1 : Math.sqrt(1 - independent * independent);
        double excess = larger < SIGNIFICANT && scatter > variance + ROUNDING * ROUNDING ? scatter - variance : 0;
        return rows.stream()
                .map(row -> Estimate.exact(0)
                        .shifted(
                                origin(column + " at beta " + row.beta()),
                                Math.hypot(independent * stated.applyAsDouble(row), Math.sqrt(excess)))
                        .shifted(origin("every " + column), together * stated.applyAsDouble(row)))
                .toList();
    }

    private Origin origin(String what) {
        return new Origin(ErrorKind.SCALE, what + " of " + name);
    }
}
