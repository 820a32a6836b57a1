package org.fugacity.thermodynamics.line;

import org.fugacity.lines.Line;

/** The piecewise quintic in ln T with given values, slopes and curvatures at its nodes. Beyond them it is straight. */
public final class Quintic {
    private final double[] nodes;
    private final double[] data;

    /** The data are the value, slope and curvature at each node in turn. Neither array is copied. */
    public Quintic(double[] nodes, double[] data) {
        this.nodes = nodes;
        this.data = data;
    }

    public double first() {
        return nodes[0];
    }

    public double last() {
        return nodes[nodes.length - 1];
    }

    /** Up to the rounding of a temperature. */
    public boolean covers(double x) {
        return x >= first() - Line.SAME && x <= last() + Line.SAME;
    }

    /** The value and its first three derivatives. */
    public double[] at(double x) {
        double within = Math.max(first(), Math.min(last(), x));
        double[] derivatives = continuedTo(within);
        derivatives[0] += (x - within) * derivatives[1];
        return derivatives;
    }

    /** The same where the end pieces go on beyond the nodes. */
    double[] continuedTo(double x) {
        int i = Curve.piece(nodes, x);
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
        return new double[] {
            data[3 * i] + t * (d0 + t * (s0 / 2 + t * (a3 + t * (a4 + t * a5)))),
            (d0 + t * (s0 + t * (3 * a3 + t * (4 * a4 + t * 5 * a5)))) / h,
            (s0 + t * (6 * a3 + t * (12 * a4 + t * 20 * a5))) / (h * h),
            (6 * a3 + t * (24 * a4 + t * 60 * a5)) / (h * h * h)
        };
    }
}
