package org.fugacity.tables;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.fugacity.tables.TrajectoryTable.Point;

/** beta, ln am_l, ln am_h and u0 as polynomials of one degree in ln a. */
final class TrajectoryFit {
    static final List<String> COLUMNS = List.of("beta", "light", "heavy", "u0");

    private static final int MAX_EVALUATIONS = 1000;

    private final List<Point> points;
    private final double[] logSpacings;
    private final FittedColumn beta;
    private final FittedColumn light;
    private final FittedColumn heavy;
    private final FittedColumn u0;

    TrajectoryFit(List<Point> points, int degree) {
        this.points = points;
        logSpacings =
                points.stream().mapToDouble(point -> Math.log(point.spacing())).toArray();
        Function<ToDoubleFunction<Point>, FittedColumn> fit = column -> new FittedColumn(
                logSpacings, points.stream().mapToDouble(column).toArray(), degree);
        beta = fit.apply(Point::beta);
        light = fit.apply(point -> Math.log(point.light()));
        heavy = fit.apply(point -> Math.log(point.heavy()));
        u0 = fit.apply(Point::u0);
    }

    /** In the order of {@link #COLUMNS}. The masses are fitted as their logarithms. */
    List<FittedColumn> columns() {
        return List.of(beta, light, heavy, u0);
    }

    /** For a coupling within the table. One of its rows is returned as it stands: ensembles were made with those values. */
    Point at(double coupling) {
        int i = 0;
        while (points.get(i).beta() > coupling) {
            i++;
        }
        if (points.get(i).beta() == coupling) {
            return points.get(i);
        }
        double x = new BrentSolver(1e-15, 1e-14, 1e-13)
                .solve(MAX_EVALUATIONS, log -> beta.value(log) - coupling, logSpacings[i - 1], logSpacings[i]);
        return new Point(
                0, coupling, Math.exp(light.value(x)), Math.exp(heavy.value(x)), u0.value(x), Math.exp(x), List.of());
    }

    /** The derivatives by ln a of beta, am_l, am_h and u0. */
    double[] slopes(Point point) {
        double x = Math.log(point.spacing());
        return new double[] {
            beta.derivative(1, x),
            point.light() * light.derivative(1, x),
            point.heavy() * heavy.derivative(1, x),
            u0.derivative(1, x)
        };
    }

    /** How far a row lies from the fit: in ln a for beta, and relatively for the others. */
    double misfit(Point row) {
        double x = Math.log(row.spacing());
        return DoubleStream.of(
                        beta.residual(x) / beta.derivative(1, x), light.residual(x), heavy.residual(x), u0.residual(x))
                .map(Math::abs)
                .max()
                .orElseThrow();
    }
}
