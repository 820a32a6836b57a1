package org.fugacity.generation.stream;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.moment.Variance;
import org.fugacity.numerics.Autocorrelation;

/**
 * Quantities along streams, averaged over as many consecutive trajectories as leave a few thousand bins in the longest.
 * So a history of any length is read once, and judged in a fixed time and memory.
 */
final class Bins {
    private static final int MOST = 4096;

    private final int width;
    private final long count;

    /** By quantity. */
    private final List<Quantity> quantities = new ArrayList<>();

    private static final class Quantity {
        final List<double[]> streams = new ArrayList<>();
        final Variance variance = new Variance(false);
        double sum;
    }

    Bins(List<List<HistoryRow>> streams, Function<HistoryRow, double[]> values) {
        width = 1 + streams.stream().mapToInt(List::size).max().orElse(0) / MOST;
        count = streams.stream().mapToLong(List::size).sum();
        for (List<HistoryRow> rows : streams) {
            for (int n = 0; n < rows.size(); n++) {
                double[] row = values.apply(rows.get(n));
                for (int k = 0; k < row.length; k++) {
                    add(k, n, rows.size(), row[k]);
                }
            }
        }
    }

    private void add(int k, int n, int length, double value) {
        if (k == quantities.size()) {
            quantities.add(new Quantity());
        }
        Quantity quantity = quantities.get(k);
        if (n == 0) {
            quantity.streams.add(new double[length / width]);
        }
        quantity.sum += value;
        quantity.variance.increment(value);
        if (n / width < length / width) {
            quantity.streams.get(quantity.streams.size() - 1)[n / width] += value / width;
        }
    }

    /** The trajectories in a bin. */
    int width() {
        return width;
    }

    /** Of the first stream. */
    double[] series(int k) {
        return count == 0 ? new double[0] : quantities.get(k).streams.get(0);
    }

    double mean(int k) {
        return count == 0 ? Double.NaN : quantities.get(k).sum / count;
    }

    /** That of the mean; NaN for fewer than two trajectories. */
    double error(int k) {
        return count < 2
                ? Double.NaN
                : Math.sqrt(2 * time(k) * quantities.get(k).variance.getResult() / (count - 1));
    }

    /** The mean of the first stream's first half, less that of its second. */
    double shift(int k) {
        double[] series = series(k);
        int half = series.length / 2;
        return StatUtils.mean(series, 0, half) - StatUtils.mean(series, series.length - half, half);
    }

    /** The tau_int at which the error of the sum over all trajectories would be so large, if that is more. */
    double time(int k, double errorOfSum) {
        return errorOfSum == 0
                ? time(k)
                : Math.max(
                        time(k),
                        errorOfSum
                                * errorOfSum
                                / (2 * count * quantities.get(k).variance.getResult()));
    }

    /** tau_int in trajectories. Binning keeps its product with the variance. */
    double time(int k) {
        if (count < 2 || !(quantities.get(k).variance.getResult() > 0)) {
            return Autocorrelation.INDEPENDENT;
        }
        Quantity quantity = quantities.get(k);
        double binned = new Variance(false)
                .evaluate(quantity.streams.stream()
                        .flatMapToDouble(Arrays::stream)
                        .toArray());
        return Math.max(
                Autocorrelation.INDEPENDENT,
                new Autocorrelation(quantity.streams).time() * width * binned / quantity.variance.getResult());
    }
}
