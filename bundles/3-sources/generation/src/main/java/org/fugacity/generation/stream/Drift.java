package org.fugacity.generation.stream;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.fugacity.numerics.Autocorrelation;

/**
 * Whether one observable still moves along a stream. As in Geweke's test an early stretch is set against the second
 * half, but for stretches of many lengths, since a transient shows best in one as long as itself.
 */
final class Drift {
    /** In errors. A needless cut costs only a little precision, and so takes less evidence than an alarm. */
    private static final double SUSPECT = 3;

    private static final double CERTAIN = 4;

    /** Once there is a transient, it is followed until it is this small, and as far again by half. */
    private static final double GONE = 2;

    private static final double MARGIN = 1.5;

    /** The error of a second half with so few independent values is itself uncertain. */
    private static final double FEW = 6;

    private final double[] sums;
    private final int half;
    private final double late;
    private final double time;

    /** That of the mean of n values, times n. */
    private final double variance;

    Drift(double[] series) {
        half = series.length / 2;
        sums = new double[series.length + 1];
        for (int n = 0; n < series.length; n++) {
            sums[n + 1] = sums[n] + series[n];
        }
        late = mean(half, series.length - half);
        // A trend in the second half would pass for a long autocorrelation, and so hide itself.
        var trend = new SimpleRegression();
        IntStream.range(half, series.length).forEach(n -> trend.addData(n, series[n]));
        var scatter = new Autocorrelation(List.of(IntStream.range(half, series.length)
                .mapToDouble(n -> series[n] - trend.predict(n))
                .toArray()));
        time = scatter.time();
        boolean varies = Arrays.stream(series, half, series.length).anyMatch(value -> value != series[half]);
        variance = varies ? scatter.varianceOfMean(1) * (1 + FEW * 2 * time / half) : 0;
    }

    private double mean(int from, int length) {
        return (sums[from + length] - sums[from]) / length;
    }

    /** The most errors by which a stretch that begins here differs from the second half. */
    private double deviation(int from) {
        double most = 0;
        for (int length = half - from; variance > 0 && length >= 1; length /= 2) {
            double error = Math.sqrt(variance * (1 / (length + 2 * time) + 1.0 / half));
            most = Math.max(most, Math.abs(mean(from, length) - late) / error);
        }
        return most;
    }

    /** How many values to leave out; at most half. */
    int cut() {
        if (deviation(0) <= SUSPECT) {
            return 0;
        }
        int from = 1;
        while (from < half && deviation(from) > GONE) {
            from++;
        }
        return Math.min(half, (int) Math.ceil(MARGIN * from));
    }

    boolean isCertain() {
        return deviation(0) > CERTAIN;
    }

    /** Whether it certainly moves, and still does after its first quarter. */
    boolean isLasting() {
        return isCertain() && deviation(half / 2) > SUSPECT;
    }
}
