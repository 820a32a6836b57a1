package org.fugacity.numerics;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The one layout of replicas: sorted origins, and all their values in one array. Nothing changes it once it is shared. */
final class Replicas {
    static final Replicas NONE = new Replicas(new Origin[0], new int[1], new double[0]);

    final Origin[] origins;

    /** Origin k has the values from starts[k] up to starts[k + 1]. */
    final int[] starts;

    final double[] values;

    private Replicas(Origin[] origins, int[] starts, double[] values) {
        this.origins = origins;
        this.starts = starts;
        this.values = values;
    }

    static Replicas of(Map<Origin, double[]> byOrigin) {
        var sorted = new TreeMap<>(byOrigin);
        // A single replica says no more than none.
        sorted.replaceAll((origin, values) -> values.length < 2 ? new double[0] : values);
        Replicas all = zeros(
                sorted.keySet().toArray(Origin[]::new), sorted.values().stream().mapToInt(values -> values.length));
        int k = 0;
        for (double[] values : sorted.values()) {
            System.arraycopy(values, 0, all.values, all.starts[k++], values.length);
        }
        return all;
    }

    /** Every origin of the parts, with values of zero. */
    static Replicas union(List<Replicas> parts) {
        var counts = new HashMap<Origin, Integer>();
        for (Replicas part : parts) {
            for (int k = 0; k < part.size(); k++) {
                Integer other = counts.putIfAbsent(part.origins[k], part.count(k));
                if (other != null && other != part.count(k)) {
                    throw new IllegalArgumentException(
                            "estimates differ in the number of replicas from " + part.origins[k].name());
                }
            }
        }
        Origin[] origins = counts.keySet().toArray(Origin[]::new);
        Arrays.sort(origins);
        return zeros(origins, Arrays.stream(origins).mapToInt(origin -> counts.getOrDefault(origin, 0)));
    }

    private static Replicas zeros(Origin[] origins, IntStream counts) {
        int[] starts = IntStream.concat(IntStream.of(0), counts).toArray();
        for (int k = 1; k < starts.length; k++) {
            starts[k] += starts[k - 1];
        }
        return new Replicas(origins, starts, new double[starts[origins.length]]);
    }

    /** The same origins with other values, which are not copied. */
    Replicas with(double[] others) {
        return new Replicas(origins, starts, others);
    }

    /** The origins whose index passes. */
    Replicas only(IntPredicate kept) {
        int[] indices = IntStream.range(0, size()).filter(kept).toArray();
        if (indices.length == size()) {
            return this;
        }
        Replicas part = zeros(
                Arrays.stream(indices).mapToObj(k -> origins[k]).toArray(Origin[]::new),
                Arrays.stream(indices).map(this::count));
        for (int j = 0; j < indices.length; j++) {
            System.arraycopy(values, starts[indices[j]], part.values, part.starts[j], part.count(j));
        }
        return part;
    }

    int size() {
        return origins.length;
    }

    int count(int k) {
        return starts[k + 1] - starts[k];
    }

    /** Negative if it is not there. */
    int indexOf(Origin origin) {
        return Arrays.binarySearch(origins, origin);
    }

    /** The index of each origin among those of a {@link #union} that holds them. */
    int[] placesIn(Replicas union) {
        int[] places = new int[size()];
        for (int k = 0, next = 0; k < places.length; k++) {
            places[k] = union.origins[next].equals(origins[k])
                    ? next
                    : Arrays.binarySearch(union.origins, next, union.size(), origins[k]);
            next = places[k] + 1;
        }
        return places;
    }

    /** Whether origin k leaves the error unknown, or moves the value at all. */
    boolean matters(int k, double value) {
        for (int b = starts[k]; b < starts[k + 1]; b++) {
            if (values[b] != value) {
                return true;
            }
        }
        return count(k) < 2;
    }

    /** Origin k's share of the covariance with the other's origin j, which is the same origin. */
    double covariance(int k, Replicas other, int j) {
        int count = count(k);
        if (count < 2) {
            return Double.NaN;
        }
        double mean = mean(k);
        double otherMean = other.mean(j);
        double products = 0;
        for (int b = 0; b < count; b++) {
            products += (values[starts[k] + b] - mean) * (other.values[other.starts[j] + b] - otherMean);
        }
        return products * (count - 1) / count;
    }

    /** Taken about the first replica, so that equal replicas have exactly no variance. */
    private double mean(int k) {
        double sum = 0;
        for (int b = starts[k]; b < starts[k + 1]; b++) {
            sum += values[b] - values[starts[k]];
        }
        return values[starts[k]] + sum / count(k);
    }
}
