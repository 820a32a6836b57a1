package org.fugacity.numerics.curve;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;

/** The piecewise quintic in ln T with given values, slopes and curvatures at its nodes. Beyond them it is straight. */
public final class Spline {
    /** Temperatures that differ by less than this share are the same, differently rounded. */
    public static final double SAME = 1e-3;

    private static final double ROUNDING = 1e-16;

    private final double[] nodes;
    private final double[] data;

    /** Two or more rising nodes, and the value, slope and curvature at each in turn. Neither array is copied. */
    public Spline(double[] nodes, double[] data) {
        this.nodes = nodes;
        this.data = data;
    }

    /** From a function that gives the value, slope and curvature. */
    public static Spline sampled(double[] nodes, DoubleFunction<double[]> function) {
        double[] data = new double[3 * nodes.length];
        for (int i = 0; i < nodes.length; i++) {
            System.arraycopy(function.apply(nodes[i]), 0, data, 3 * i, 3);
        }
        return new Spline(nodes, data);
    }

    /** The cubic spline through the values that has no curvature at its ends. */
    public static Spline natural(double[] nodes, double[] values) {
        int last = nodes.length - 1;
        PolynomialFunction[] pieces = (last > 1
                        ? new SplineInterpolator().interpolate(nodes, values)
                        : new LinearInterpolator().interpolate(nodes, values))
                .getPolynomials();
        double[] data = new double[3 * nodes.length];
        for (int i = 0; i < last; i++) {
            double[] powers = Arrays.copyOf(pieces[i].getCoefficients(), 3);
            System.arraycopy(new double[] {powers[0], powers[1], 2 * powers[2]}, 0, data, 3 * i, 3);
        }
        data[3 * last] = values[last];
        data[3 * last + 1] = pieces[last - 1].polynomialDerivative().value(nodes[last] - nodes[last - 1]);
        return new Spline(nodes, data);
    }

    public double first() {
        return nodes[0];
    }

    public double last() {
        return nodes[nodes.length - 1];
    }

    public double[] nodes() {
        return nodes.clone();
    }

    /** Up to the rounding of a temperature. */
    public boolean covers(double x) {
        return x >= first() - SAME && x <= last() + SAME;
    }

    public double value(double x) {
        return at(x)[0];
    }

    /** The value and its first three derivatives. */
    public double[] at(double x) {
        double within = Math.max(first(), Math.min(last(), x));
        double[] derivatives = continuedTo(within);
        derivatives[0] += (x - within) * derivatives[1];
        return derivatives;
    }

    /** The same from a cruder curve: the cubic through the values and slopes of the two nodes around x. */
    public double[] cubicAt(double x) {
        int i = interval(nodes, x);
        double h = nodes[i + 1] - nodes[i];
        double[] ends = Arrays.copyOfRange(data, 3 * i, 3 * i + 6);
        double secant = (ends[3] - ends[0]) / h;
        ends[2] = (6 * secant - 4 * ends[1] - 2 * ends[4]) / h;
        ends[5] = (2 * ends[1] + 4 * ends[4] - 6 * secant) / h;
        return new Spline(Arrays.copyOfRange(nodes, i, i + 2), ends).at(x);
    }

    public double integral(double from, double to) {
        if (from > to) {
            return -integral(to, from);
        }
        double start = Math.max(first(), Math.min(last(), from));
        double end = Math.max(first(), Math.min(last(), to));
        double sum = straight(from, Math.min(to, first())) + straight(Math.max(from, last()), to);
        for (int i = interval(nodes, start); start < end; i++) {
            double next = Math.min(end, nodes[i + 1]);
            sum += start == nodes[i] && next == nodes[i + 1]
                    ? area(next - start, data, 3 * i, data, 3 * i + 3)
                    : area(next - start, at(start), 0, at(next), 0);
            start = next;
        }
        return sum;
    }

    /** The same curve, with its end pieces going on to these ends. */
    Spline spanning(double from, double to) {
        if (from == first() && to == last()) {
            return this;
        }
        double[] moved = nodes.clone();
        moved[0] = from;
        moved[moved.length - 1] = to;
        return sampled(moved, this::continuedTo);
    }

    /** Without the nodes at either end at which it is zero, but for two that keep it zero beyond them. */
    Spline trimmed() {
        double least = ROUNDING * Arrays.stream(data).map(Math::abs).max().orElse(0);
        double[] kept =
                Arrays.stream(data).map(y -> Math.abs(y) > least ? y : 0).toArray();
        int low = 0;
        int high = kept.length - 1;
        while (low < high && kept[low] == 0) {
            low++;
        }
        while (low < high && kept[high] == 0) {
            high--;
        }
        int from = Math.max(0, low / 3 - 2);
        int to = Math.min(nodes.length, high / 3 + 3);
        return new Spline(Arrays.copyOfRange(nodes, from, to), Arrays.copyOfRange(kept, 3 * from, 3 * to));
    }

    /** The interval between rising nodes that holds x, or is nearest to it. */
    static int interval(double[] nodes, double x) {
        int found = Arrays.binarySearch(nodes, x);
        return Math.max(0, Math.min(nodes.length - 2, found < 0 ? -found - 2 : found));
    }

    /** Under a quintic, from the value, slope and curvature at its ends, which begin at these places in the arrays. */
    private static double area(double h, double[] a, int i, double[] b, int j) {
        return h * ((a[i] + b[j]) / 2 + h * ((a[i + 1] - b[j + 1]) / 10 + h * (a[i + 2] + b[j + 2]) / 120));
    }

    private double straight(double from, double to) {
        return from < to ? (to - from) * value((from + to) / 2) : 0;
    }

    private double[] continuedTo(double x) {
        int i = interval(nodes, x);
        double h = nodes[i + 1] - nodes[i];
        double t = (x - nodes[i]) / h;
        double rise = data[3 * i + 3] - data[3 * i];
        double d0 = data[3 * i + 1] * h;
        double d1 = data[3 * i + 4] * h;
        double s0 = data[3 * i + 2] * h * h;
        double s1 = data[3 * i + 5] * h * h;
        double a3 = 10 * rise - 6 * d0 - 4 * d1 - 1.5 * s0 + 0.5 * s1;
        double a4 = -15 * rise + 8 * d0 + 7 * d1 + 1.5 * s0 - s1;
        double a5 = 6 * rise - 3 * d0 - 3 * d1 - 0.5 * s0 + 0.5 * s1;
        double[] derivatives = {
            data[3 * i] + t * (d0 + t * (s0 / 2 + t * (a3 + t * (a4 + t * a5)))),
            (d0 + t * (s0 + t * (3 * a3 + t * (4 * a4 + t * 5 * a5)))) / h,
            (s0 + t * (6 * a3 + t * (12 * a4 + t * 20 * a5))) / (h * h),
            (6 * a3 + t * (24 * a4 + t * 60 * a5)) / (h * h * h)
        };
        if (t == 1) {
            // Without rounding, so that the last node's numbers depend on no others.
            System.arraycopy(data, 3 * i + 3, derivatives, 0, 3);
        }
        return derivatives;
    }
}
