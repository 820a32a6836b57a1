package org.fugacity.thermodynamics.line;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.apache.commons.math3.analysis.polynomials.PolynomialSplineFunction;

/** The natural cubic spline through values at given ln T, and its integral. It is constant beyond its ends. */
public final class Curve {
    private final double[] nodes;
    private final double[] values;
    private final DoubleUnaryOperator spline;

    public Curve(double[] nodes, double[] values) {
        this.nodes = nodes.clone();
        this.values = values.clone();
        if (nodes.length == 1) {
            spline = unused -> this.values[0];
        } else {
            PolynomialSplineFunction pieces = nodes.length == 2
                    ? new LinearInterpolator().interpolate(nodes, values)
                    : new SplineInterpolator().interpolate(nodes, values);
            spline = pieces::value;
        }
    }

    public double at(double x) {
        return spline.applyAsDouble(Math.max(nodes[0], Math.min(nodes[nodes.length - 1], x)));
    }

    /** The integral from the first node. */
    public double integralTo(double x) {
        double sum = 0;
        int i = 0;
        while (i + 1 < nodes.length && nodes[i + 1] <= x) {
            sum += interval(i++);
        }
        return sum + simpson(nodes[i], x);
    }

    /** The integral from node i to the next. */
    public double interval(int i) {
        return simpson(nodes[i], nodes[i + 1]);
    }

    /** By how much that exceeds the trapezoid rule's: the measure of the quadrature's error. */
    public double excessOverTrapezoid(int i) {
        return interval(i) - (nodes[i + 1] - nodes[i]) * (values[i] + values[i + 1]) / 2;
    }

    /** Exact within one cubic. */
    private double simpson(double from, double to) {
        return (to - from) * (at(from) + 4 * at((from + to) / 2) + at(to)) / 6;
    }
}
