package org.fugacity.chiral;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.UnivariateSolverUtils;
import org.fugacity.api.ensemble.ScaledChiral;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.curve.Point;
import org.fugacity.numerics.curve.Spline;

/** What has its peak at T_pc. Curves are in x = ln T. */
enum Definition {
    SUSCEPTIBILITY,
    /** The peak of -dM/dT. */
    INFLECTION;

    private static final double ACCURACY = 1e-10;

    Optional<Estimate> quantity(ScaledChiral scaled) {
        return this == SUSCEPTIBILITY ? scaled.susceptibility() : Optional.of(scaled.orderParameter());
    }

    int fewestTemperatures() {
        return this == SUSCEPTIBILITY ? 3 : 4;
    }

    double height(Spline curve, double x) {
        return this == SUSCEPTIBILITY ? curve.value(x) : -curve.at(x)[1] * Math.exp(-x);
    }

    /** Whether it is highest between the ends. */
    boolean isBracketed(Spline curve) {
        double peak = peak(curve);
        return peak > curve.first() && peak < curve.last();
    }

    /** Where it is highest, which may be at an end. */
    double peak(Spline curve) {
        double[] nodes = curve.nodes();
        double[] heights = new double[nodes.length];
        int top = 0;
        for (int k = 0; k < nodes.length; k++) {
            heights[k] = height(curve, nodes[k]);
            top = heights[k] > heights[top] ? k : top;
        }
        UnivariateFunction rise = x -> {
            double[] there = curve.at(x);
            return this == SUSCEPTIBILITY ? there[1] : there[1] - there[2];
        };
        double below = nodes[Math.max(0, top - 1)];
        double above = nodes[Math.min(nodes.length - 1, top + 1)];
        return rise.value(below) > 0 && rise.value(above) < 0
                ? UnivariateSolverUtils.solve(rise, below, above, ACCURACY)
                : nodes[top];
    }

    /**
     * Roughly where the peak is, from points in rising temperature. One with a large error must not lead astray, and slopes
     * are taken a sixth of the list apart, so that dense noisy points still show them.
     */
    double guess(List<Point> points) {
        int step = this == SUSCEPTIBILITY ? 0 : Math.max(1, points.size() / 6);
        double highest = Double.NEGATIVE_INFINITY;
        double place = points.get(0).x();
        for (int i = step; i < points.size(); i++) {
            Point cold = points.get(i - step);
            Point hot = points.get(i);
            Estimate height =
                    this == SUSCEPTIBILITY ? hot.value() : cold.value().minus(hot.value());
            double gap = this == SUSCEPTIBILITY ? 1 : Math.exp(hot.x()) - Math.exp(cold.x());
            double least = (height.value() - height.measured().error().orElseThrow()) / gap;
            if (gap > 0 && least > highest) {
                highest = least;
                place = (cold.x() + hot.x()) / 2;
            }
        }
        return place;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
