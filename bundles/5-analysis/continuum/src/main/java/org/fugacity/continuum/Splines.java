package org.fugacity.continuum;

import java.util.List;

/**
 * So many functions of the temperature: the powers up to the third, and from the fifth function on (T - knot)^3 above a
 * knot. Together they span the cubic splines. The knots part the data evenly, so they are dense where the data is.
 */
final class Splines {
    private static final int POWERS = 4;

    private final int count;
    private final double middle;
    private final double halfWidth;
    private final double[] knots;

    Splines(List<Datum> data, int count) {
        this.count = count;
        double[] temperatures = data.stream()
                .mapToDouble(Datum::temperature)
                .sorted()
                .distinct()
                .toArray();
        int last = temperatures.length - 1;
        middle = (temperatures[0] + temperatures[last]) / 2;
        halfWidth = last == 0 ? 1 : temperatures[last] - middle;
        knots = new double[Math.max(0, count - POWERS)];
        for (int k = 0; k < knots.length; k++) {
            // As in the not-a-knot spline, the pieces at the ends hold twice the data of the others.
            double rank = last * (k + 2.0) / (knots.length + 3);
            int below = (int) rank;
            knots[k] = scaled(temperatures[below]
                    + (rank - below) * (temperatures[Math.min(last, below + 1)] - temperatures[below]));
        }
    }

    int count() {
        return count;
    }

    double[] values(double temperature) {
        double u = scaled(temperature);
        double[] values = new double[count];
        for (int k = 0; k < count; k++) {
            values[k] = k < POWERS ? Math.pow(u, k) : Math.pow(Math.max(0, u - knots[k - POWERS]), 3);
        }
        return values;
    }

    /** T d/dT of each function. */
    double[] slopes(double temperature) {
        double u = scaled(temperature);
        double[] slopes = new double[count];
        for (int k = 1; k < count; k++) {
            double byU = k < POWERS ? k * Math.pow(u, k - 1) : 3 * Math.pow(Math.max(0, u - knots[k - POWERS]), 2);
            slopes[k] = byU * temperature / halfWidth;
        }
        return slopes;
    }

    private double scaled(double temperature) {
        return (temperature - middle) / halfWidth;
    }
}
