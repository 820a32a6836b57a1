package org.fugacity.generation.stream;

import java.util.Arrays;
import java.util.Comparator;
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

    /** The errors by which a stretch differs from the second half. */
    private double deviation(int from, int length) {
        double error = Math.sqrt(variance * (1 / (length + 2 * time) + 1.0 / half));
        return error > 0 ? Math.abs(mean(from, length) - late) / error : 0;
    }

    /** Of the stretches that begin here and end in the first half. */
    private IntStream lengths(int from) {
        return IntStream.iterate(half - from, length -> length >= 1, length -> length / 2);
    }

    private double worst(int from, int longest) {
        return lengths(from)
                .filter(length -> length <= longest)
                .mapToDouble(length -> deviation(from, length))
                .max()
                .orElse(0);
    }

    /** How many values to leave out; at most half. */
    int cut() {
        if (worst(0, half) <= SUSPECT) {
            return 0;
        }
        int own = lengths(0)
                .boxed()
                .max(Comparator.comparingDouble(length -> deviation(0, length)))
                .orElseThrow();
        int from = 1;
        // A weak sign in a stretch far longer than the transient is chance, and no part of it.
        while (from < half && (worst(from, 2 * Math.max(own, from)) > GONE || worst(from, half) > SUSPECT)) {
            from++;
        }
        return Math.min(half, (int) Math.ceil(MARGIN * from));
    }

    boolean isCertain() {
        return worst(0, half) > CERTAIN;
    }

    /** Whether it certainly moves, still does after its first quarter, and is not seen to stop. */
    boolean isLasting() {
        return isCertain() && cut() == half && worst(half / 2, half) > SUSPECT;
    }
}
