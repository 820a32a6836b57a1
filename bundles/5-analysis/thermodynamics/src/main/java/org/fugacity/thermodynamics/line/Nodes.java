package org.fugacity.thermodynamics.line;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fugacity.numerics.Estimate;

/**
 * The points through which a curve in ln T is drawn. Most are one ensemble each. But the slope between two close, noisy
 * values is nearly all noise, and a curve that follows it overshoots in the wide interval beside them. Such ensembles
 * share a node, at their weighted mean.
 */
public final class Nodes {
    /** Ensembles are close if they span less than this share of the interval beside them. */
    private static final double CLOSE = 0.25;
    /** The width of the crossover in ln T. No quantity changes by its own size in much less. */
    private static final double CROSSOVER_WIDTH = 0.15;
    /** The relative error that is assumed of a value without one. */
    private static final double TYPICAL_ERROR = 0.01;

    private final double[] logT;
    private final List<Estimate> values;
    /** Node k holds the ensembles from starts[k] up to starts[k + 1]. */
    private final List<Integer> starts;

    private final double[] positions;
    private final List<LinearForm> nodeValues;

    private Nodes(double[] logT, List<Estimate> values, List<Integer> starts) {
        this.logT = logT.clone();
        this.values = List.copyOf(values);
        this.starts = List.copyOf(starts);
        positions = IntStream.range(0, starts.size() - 1)
                .mapToDouble(k -> mean(k, values).of(logT))
                .toArray();
        nodeValues = IntStream.range(0, size()).mapToObj(this::correctedMean).toList();
    }

    /** One for each ensemble. */
    static Nodes separate(double[] logT, List<Estimate> values) {
        return new Nodes(
                logT, values, IntStream.rangeClosed(0, logT.length).boxed().toList());
    }

    /** Those for these values at these rising ln T. Exact values never share one. */
    public static Nodes of(double[] logT, List<Estimate> values) {
        return atMost(logT.length, logT, values);
    }

    /** The same, where more ensembles than the limit are first put into that many even bins. */
    static Nodes atMost(int limit, double[] logT, List<Estimate> values) {
        int size = logT.length;
        double bin = size > limit ? (logT[size - 1] - logT[0]) / (limit - 1) : 0;
        var starts = new ArrayList<>(List.of(0));
        for (int i = 1; i < size; i++) {
            if (logT[i] - logT[starts.get(starts.size() - 1)] >= bin) {
                starts.add(i);
            }
        }
        starts.add(size);
        double scale = values.stream()
                .filter(Estimate::isKnown)
                .mapToDouble(value -> Math.abs(value.value()))
                .max()
                .orElse(0);
        double[] reach = values.stream()
                .mapToDouble(value -> value.isKnown() ? reach(value.error().orElse(TYPICAL_ERROR * scale) / scale) : 0)
                .toArray();
        for (int k = closestPair(logT, starts, reach); k > 0; k = closestPair(logT, starts, reach)) {
            starts.remove(k);
        }
        return new Nodes(logT, values, starts);
    }

    public int size() {
        return positions.length;
    }

    /** Their ln T. */
    double[] positions() {
        return positions.clone();
    }

    /** The spline for these values of the ensembles, such as a replica's. */
    public Curve through(double[] replica) {
        return new Curve(
                positions,
                nodeValues.stream().mapToDouble(node -> node.of(replica)).toArray());
    }

    /** The value at a node, from those of the ensembles: their mean, less what the curvature adds to a mean. */
    LinearForm value(int node) {
        return nodeValues.get(node);
    }

    private LinearForm correctedMean(int node) {
        LinearForm mean = mean(node, values);
        if (mean.size() == 1 || size() < 3) {
            return mean;
        }
        double spread = IntStream.range(0, mean.size())
                .mapToDouble(k -> mean.weight(k) * Math.pow(logT[mean.index(k)] - positions[node], 2))
                .sum();
        int first = Math.max(0, Math.min(node - 1, size() - 3));
        double left = positions[first + 1] - positions[first];
        double right = positions[first + 2] - positions[first + 1];
        return LinearForm.sum(
                List.of(mean, mean(first, values), mean(first + 1, values), mean(first + 2, values)),
                1,
                -spread / (left * (left + right)),
                spread / (left * right),
                -spread / (right * (left + right)));
    }

    /**
     * The integral of the values at a node, from a list of each ensemble's integral and then each one's value. The
     * trapezoid rule carries every integral from its ensemble to the node.
     */
    LinearForm integral(int node, List<Estimate> integrals) {
        LinearForm mean = mean(node, integrals);
        LinearForm atNode = value(node).shifted(logT.length);
        var parts = new ArrayList<>(List.of(mean));
        for (int k = 0; k < mean.size(); k++) {
            int i = mean.index(k);
            double half = mean.weight(k) * (positions[node] - logT[i]) / 2;
            parts.add(LinearForm.sum(List.of(LinearForm.entry(logT.length + i), atNode), half, half));
        }
        return LinearForm.sum(parts, parts.stream().mapToDouble(unused -> 1).toArray());
    }

    /** Over a node's ensembles, by their inverse variances if all have one. */
    private LinearForm mean(int node, List<Estimate> all) {
        double[] weights = all.subList(starts.get(node), starts.get(node + 1)).stream()
                .mapToDouble(value -> 1 / value.covariance(value))
                .toArray();
        if (!Arrays.stream(weights).allMatch(Double::isFinite)) {
            Arrays.fill(weights, 1);
        }
        double total = Arrays.stream(weights).sum();
        Arrays.setAll(weights, i -> weights[i] / total);
        return LinearForm.withWeights(weights).shifted(starts.get(node));
    }

    /** The span in ln T over which the crossover's curvature shifts a mean by a quarter of this relative error. */
    private static double reach(double relativeError) {
        return relativeError > 0 ? CROSSOVER_WIDTH * Math.sqrt(2 * Math.min(relativeError, 0.1)) : 0;
    }

    /** The node that is closest to the one before it, of those that should join it; 0 if there is none. */
    private static int closestPair(double[] logT, List<Integer> starts, double[] reach) {
        int closest = 0;
        double least = CLOSE;
        for (int k = 1; k < starts.size() - 1; k++) {
            int first = starts.get(k - 1);
            int last = starts.get(k + 1) - 1;
            double span = logT[last] - logT[first];
            double beside = Math.max(
                    first > 0 ? logT[first] - logT[first - 1] : 0,
                    last + 1 < logT.length ? logT[last + 1] - logT[last] : 0);
            if (span < least * beside && span < Math.max(reach[first], reach[last])) {
                closest = k;
                least = span / beside;
            }
        }
        return closest;
    }
}
