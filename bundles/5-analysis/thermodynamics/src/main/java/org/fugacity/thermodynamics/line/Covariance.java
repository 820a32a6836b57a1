package org.fugacity.thermodynamics.line;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.fugacity.lattice.Team;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Origin;

/**
 * The covariance of weighted sums of many estimates, in a time that is linear in their replicas. A table without
 * replicas gives every number an origin of its own, and thousands of them meet in an interpolation.
 */
final class Covariance {
    /** So many replicas are carried as they are. */
    private static final int FEW = 1000;

    /** How far one input's replicas lie from their mean, scaled so that the squares add up to the variance. */
    private static final class Deviations {
        final int input;
        final double[] values;

        Deviations(int input, double[] replicas) {
            this.input = input;
            int count = replicas.length;
            double mean = Arrays.stream(replicas).map(x -> x - replicas[0]).sum() / count;
            values = Arrays.stream(replicas)
                    .map(x -> (x - replicas[0] - mean) * Math.sqrt((count - 1.0) / count))
                    .toArray();
        }
    }

    private record Use(int sum, double weight) {}

    private final List<Estimate> inputs;
    private final double[] values;
    private final boolean[] hasError;
    private final Map<Origin, List<Deviations>> byOrigin = new TreeMap<>();
    private final boolean few;

    Covariance(List<Estimate> inputs) {
        this.inputs = List.copyOf(inputs);
        values = inputs.stream().mapToDouble(Estimate::value).toArray();
        hasError = new boolean[values.length];
        for (int i = 0; i < values.length; i++) {
            Estimate input = inputs.get(i);
            hasError[i] = input.error().isPresent();
            for (Origin origin : hasError[i] ? input.origins() : List.<Origin>of()) {
                byOrigin.computeIfAbsent(origin, unused -> new ArrayList<>())
                        .add(new Deviations(i, input.replicas(origin)));
            }
        }
        few = byOrigin.values().stream()
                        .mapToInt(origin -> origin.get(0).values.length)
                        .sum()
                <= FEW;
    }

    double[] values() {
        return values.clone();
    }

    /** Whether the errors of all that enters the sum are known. */
    boolean hasError(LinearForm sum) {
        return IntStream.range(0, sum.size()).allMatch(k -> hasError[sum.index(k)]);
    }

    /** The covariance matrix of the sums, without the inputs whose errors are unknown. */
    double[][] of(List<LinearForm> sums) {
        var uses = new HashMap<Integer, List<Use>>();
        for (int i = 0; i < sums.size(); i++) {
            LinearForm sum = sums.get(i);
            for (int k = 0; k < sum.size(); k++) {
                uses.computeIfAbsent(sum.index(k), unused -> new ArrayList<>()).add(new Use(i, sum.weight(k)));
            }
        }
        double[][] matrix = new double[sums.size()][sums.size()];
        for (List<Deviations> origin : byOrigin.values()) {
            Team.stopIfInterrupted();
            var moved = new HashMap<Integer, double[]>();
            for (Deviations input : origin) {
                for (Use use : uses.getOrDefault(input.input, List.of())) {
                    double[] sum = moved.computeIfAbsent(use.sum(), unused -> new double[input.values.length]);
                    Arrays.setAll(sum, b -> sum[b] + use.weight() * input.values[b]);
                }
            }
            moved.forEach((i, first) -> moved.forEach((j, second) -> matrix[i][j] += dot(first, second)));
        }
        return matrix;
    }

    /**
     * The sums with their replicas. Where those are many, fewer with the same covariance stand in: a pair for each column
     * of its Cholesky factor. They share no origin with anything else, so ask at once for all that is used together.
     */
    List<Estimate> estimates(List<LinearForm> sums) {
        if (few) {
            return sums.stream().map(sum -> sum.of(inputs)).toList();
        }
        var factor = new Cholesky(of(sums));
        var estimates = new ArrayList<Estimate>();
        for (int i = 0; i < sums.size(); i++) {
            double value = sums.get(i).of(values);
            var pairs = new TreeMap<Origin, double[]>();
            for (int k = 0; k <= i; k++) {
                if (factor.get(i, k) != 0) {
                    pairs.put(
                            Origin.input("direction " + k),
                            new double[] {value - factor.get(i, k), value + factor.get(i, k)});
                }
            }
            estimates.add(
                    Double.isNaN(value)
                            ? Estimate.unknown()
                            : hasError(sums.get(i))
                                    ? new Estimate(value, pairs)
                                    : Estimate.withUnknownError(value, "sum " + i));
        }
        return estimates;
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
