package org.fugacity.numerics.fit;

import java.util.Arrays;

/**
 * So many functions for a {@link LinearFit}: the powers up to the third, and from the fifth function on (x - knot)^3 above
 * a knot. Together they span the cubic splines. The knots part the data evenly, so they are dense where the data are.
 */
public final class CubicBasis {
    private static final int POWERS = 4;

    private final int count;
    private final double middle;
    private final double halfWidth;
    private final double[] knots;

    /** For data at these places, in any order. */
    public CubicBasis(double[] places, int count) {
        this.count = count;
        double[] x = Arrays.stream(places).sorted().distinct().toArray();
        int last = x.length - 1;
        middle = (x[0] + x[last]) / 2;
        halfWidth = last == 0 ? 1 : x[last] - middle;
        knots = new double[Math.max(0, count - POWERS)];
        for (int k = 0; k < knots.length; k++) {
            // As in the not-a-knot spline, the pieces at the ends hold twice the data of the others.
            double rank = last * (k + 2.0) / (knots.length + 3);
            int below = (int) rank;
            knots[k] = scaled(x[below] + (rank - below) * (x[Math.min(last, below + 1)] - x[below]));
        }
    }

    public double[] row(double x) {
        double u = scaled(x);
        double[] row = new double[count];
        Arrays.setAll(row, k -> k < POWERS ? Math.pow(u, k) : Math.pow(Math.max(0, u - knots[k - POWERS]), 3));
        return row;
    }

    private double scaled(double x) {
        return (x - middle) / halfWidth;
    }
}
