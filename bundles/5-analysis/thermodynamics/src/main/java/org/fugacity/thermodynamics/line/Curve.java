package org.fugacity.thermodynamics.line;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;

/** The natural cubic spline through values at given ln T, and its integral. Its end pieces go on beyond its ends. */
public final class Curve {
    private final double[] nodes;
    private final PolynomialFunction[] pieces;
    /** From the first node to the start of each piece. */
    private final double[] integrals;

    public Curve(double[] nodes, double[] values) {
        this.nodes = nodes.clone();
        pieces = switch (nodes.length) {
            case 1 -> new PolynomialFunction[] {new PolynomialFunction(values)};
            case 2 -> new LinearInterpolator().interpolate(nodes, values).getPolynomials();
            default -> new SplineInterpolator().interpolate(nodes, values).getPolynomials();
        };
        integrals = new double[pieces.length];
        for (int i = 1; i < pieces.length; i++) {
            integrals[i] = integrals[i - 1] + withinPiece(i - 1, nodes[i]);
        }
    }

    public double at(double x) {
        int i = piece(nodes, x);
        return pieces[i].value(x - nodes[i]);
    }

    public double slope(double x) {
        int i = piece(nodes, x);
        return pieces[i].polynomialDerivative().value(x - nodes[i]);
    }

    /** The integral from the first node. */
    public double integralTo(double x) {
        int i = piece(nodes, x);
        return integrals[i] + withinPiece(i, x);
    }

    /** By how much the integral exceeds the trapezoid rule's between each two points: the measure of its error. */
    public double[] excessOverTrapezoid(double[] x) {
        return IntStream.range(1, x.length)
                .mapToDouble(i ->
                        integralTo(x[i]) - integralTo(x[i - 1]) - (x[i] - x[i - 1]) * (at(x[i]) + at(x[i - 1])) / 2)
                .toArray();
    }

    /** The interval between rising nodes that holds x, or is nearest to it. */
    static int piece(double[] nodes, double x) {
        int found = Arrays.binarySearch(nodes, x);
        return Math.max(0, Math.min(nodes.length - 2, found < 0 ? -found - 2 : found));
    }

    /** Simpson's rule, which is exact for a cubic. */
    private double withinPiece(int i, double x) {
        double h = x - nodes[i];
        return h * (pieces[i].value(0) + 4 * pieces[i].value(h / 2) + pieces[i].value(h)) / 6;
    }
}
