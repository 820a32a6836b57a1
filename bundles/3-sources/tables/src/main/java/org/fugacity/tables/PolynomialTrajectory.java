package org.fugacity.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import org.fugacity.api.Cell;
import org.fugacity.api.InputException;
import org.fugacity.api.Notices;
import org.fugacity.api.Table;
import org.fugacity.api.ensemble.Masses;
import org.fugacity.api.ensemble.Parameters;
import org.fugacity.api.ensemble.Scale;
import org.fugacity.api.ensemble.Slopes;
import org.fugacity.api.ensemble.Trajectory;
import org.fugacity.numerics.Estimate;
import org.fugacity.tables.TrajectoryTable.Point;
import org.jspecify.annotations.Nullable;

/** A line of constant physics, fitted to a table. It never extrapolates. */
final class PolynomialTrajectory implements Trajectory {
    private static final int USUAL_DEGREE = 4;
    private static final double LARGE_MISFIT = 0.03;

    private final PolynomialPlugin.Settings settings;
    private @Nullable TrajectoryTable table;
    private @Nullable Fitted fitted;

    private record Fitted(TrajectoryFit fit, TrajectoryErrors errors) {}

    PolynomialTrajectory(PolynomialPlugin.Settings settings) {
        this.settings = settings;
    }

    @Override
    public Parameters at(double beta) {
        Point point = locate(beta);
        List<Estimate> slopes = fitted().errors.slopes(point);
        boolean u0 = table().hasU0();
        return new Parameters(
                OptionalDouble.of(beta),
                Optional.of(new Masses(point.light(), point.heavy())),
                u0 ? OptionalDouble.of(point.u0()) : OptionalDouble.empty(),
                false,
                OptionalDouble.empty(),
                OptionalDouble.of(point.spacing()),
                Optional.of(new Slopes(
                        slopes.get(0),
                        slopes.get(1),
                        slopes.get(2),
                        u0 ? Optional.of(slopes.get(3)) : Optional.empty())));
    }

    @Override
    public Scale scale(double beta) {
        return new Scale(
                Optional.of(String.valueOf(settings.file().getFileName())),
                OptionalDouble.empty(),
                covers(beta) ? fitted().errors.temperatureShift(locate(beta)) : Estimate.exact(0));
    }

    @Override
    public Table describe(List<Double> betas, Notices notices) {
        TrajectoryFit fit = fitted().fit;
        var rows = new ArrayList<List<Cell>>();
        for (double beta : new TreeSet<>(betas)) {
            Point point = locate(beta);
            double[] slopes = fit.slopes(point);
            var row = new ArrayList<>(List.of(
                    Cell.of(beta),
                    Cell.of(point.light()),
                    Cell.of(point.heavy()),
                    ofU0(point.u0()),
                    Cell.of(point.spacing()),
                    Cell.of(degree())));
            for (int k = 0; k < slopes.length; k++) {
                double spread = fitted().errors.spread(point, k);
                boolean absent = TrajectoryFit.COLUMNS.get(k).equals("u0") && !table().hasU0();
                row.addAll(absent ? List.of(Cell.empty(), Cell.empty()) : List.of(Cell.of(slopes[k]), Cell.of(spread)));
            }
            rows.add(row);
        }
        tell(fit, notices);
        var columns = new ArrayList<>(List.of("beta", "light", "heavy", "u0", "spacing", "degree"));
        TrajectoryFit.COLUMNS.forEach(name -> columns.addAll(List.of("slope_" + name, "slope_" + name + "_spread")));
        return new Table(columns, rows);
    }

    private void tell(TrajectoryFit fit, Notices notices) {
        if (!table().leftOut().isEmpty()) {
            notices.note(settings.file() + ": columns not read: " + String.join(", ", table().leftOut()) + ".");
        }
        if (settings.degree().isAuto() && degree() < USUAL_DEGREE) {
            notices.note(settings.file() + " has only " + table().points().size()
                    + " rows, so the trajectory is of degree " + degree() + ".");
        }
        Point worst = Collections.max(table().points(), Comparator.comparingDouble(fit::misfit));
        if (fit.misfit(worst) > LARGE_MISFIT) {
            notices.warn(String.format(
                    Locale.ROOT,
                    "%s:%d: this row lies %.0f%% off the fitted trajectory, which widens the errors of all slopes. Check it, or raise the degree.",
                    settings.file(),
                    worst.line(),
                    100 * fit.misfit(worst)));
        }
    }

    private Cell ofU0(double value) {
        return table().hasU0() ? Cell.of(value) : Cell.empty();
    }

    private boolean covers(double beta) {
        List<Point> points = table().points();
        return beta >= points.get(points.size() - 1).beta()
                && beta <= points.get(0).beta();
    }

    private Point locate(double beta) {
        TrajectoryFit fit = fitted().fit;
        List<Point> points = table().points();
        double highest = points.get(0).beta();
        double lowest = points.get(points.size() - 1).beta();
        if (!covers(beta)) {
            throw new InputException(
                    settings.file(),
                    "covers beta from " + lowest + " to " + highest + ", and is not extrapolated to " + beta + ".",
                    "Add rows that reach this coupling, or give the ensemble its masses, u0, temperature and slopes.");
        }
        Point point = fit.at(beta);
        boolean finite = DoubleStream.concat(
                        Arrays.stream(fit.slopes(point)), DoubleStream.of(point.light(), point.heavy()))
                .allMatch(Double::isFinite);
        if (!finite || fit.slopes(point)[0] >= 0 || point.light() == 0 || point.heavy() == 0) {
            throw new InputException(
                    settings.file(),
                    "the fit of degree " + degree() + " turns back at beta " + beta
                            + ", where the spacing would grow with beta.",
                    "Check the rows, or lower the degree.");
        }
        return point;
    }

    private int degree() {
        int rows = table().points().size();
        int degree = settings.degree().fixed().orElse(Math.min(USUAL_DEGREE, rows - 1));
        if (degree >= rows) {
            throw new InputException(
                    settings.file(),
                    "has " + rows + " rows, too few for a polynomial of degree " + degree + ".",
                    "Add rows, or set the degree to " + (rows - 1) + " or less.");
        }
        return degree;
    }

    private synchronized Fitted fitted() {
        if (fitted == null) {
            var fit = new TrajectoryFit(table().points(), degree());
            fitted = new Fitted(fit, new TrajectoryErrors(table().points(), fit, degree()));
        }
        return fitted;
    }

    private synchronized TrajectoryTable table() {
        if (table == null) {
            table = TrajectoryTable.read(settings.file());
        }
        return table;
    }
}
