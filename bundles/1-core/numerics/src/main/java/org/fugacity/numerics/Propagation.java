package org.fugacity.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Carries the origins of some estimates through a function, for {@link Estimate#derive}. */
final class Propagation {
    /** So many replicas of the data go through the function one by one. */
    private static final int FEW = 1000;

    /** And so many stated errors, or one for each input. Each of more is too small a part to lose a root. */
    private static final int FEW_STATED = 100;

    /** A first derivative is taken over this share of an error. */
    private static final double STEP = 1.0 / 256;

    /** An input that depends on an origin, with the start of its replicas from it. */
    private record Dependent(int input, int start) {}

    private final UnaryOperator<double[]> function;
    private final double[] values;
    private final List<Replicas> inputs;
    private final Replicas all;
    private final List<List<Dependent>> dependents = new ArrayList<>();
    private final double[] centre;

    /** For each output, its replicas in the layout of all origins. */
    private final double[][] varied;

    Propagation(List<Estimate> estimates, UnaryOperator<double[]> function) {
        this.function = function;
        values = estimates.stream().mapToDouble(Estimate::value).toArray();
        inputs = estimates.stream().map(Estimate::layout).toList();
        all = Replicas.union(inputs);
        IntStream.range(0, all.size()).forEach(k -> dependents.add(new ArrayList<>()));
        for (int i = 0; i < values.length; i++) {
            int[] places = inputs.get(i).placesIn(all);
            for (int k = 0; k < places.length; k++) {
                dependents.get(places[k]).add(new Dependent(i, inputs.get(i).starts[k]));
            }
        }
        centre = function.apply(values.clone());
        varied = new double[centre.length][all.values.length];
    }

    List<Estimate> results() {
        int[] known =
                IntStream.range(0, all.size()).filter(k -> all.count(k) > 1).toArray();
        int measured =
                Arrays.stream(known).filter(this::isMeasured).map(all::count).sum();
        long stated = Arrays.stream(known)
                .filter(k -> all.origins[k].kind() == ErrorKind.INPUT)
                .count();
        boolean many = measured > FEW
                || stated
                        > Math.max(
                                FEW_STATED,
                                inputs.stream().filter(own -> own.size() > 0).count());
        int[] linear = Arrays.stream(known).filter(k -> many || !isMeasured(k)).toArray();
        if (!many) {
            Arrays.stream(known).filter(this::isMeasured).forEach(this::eachReplica);
        }
        if (linear.length <= values.length && Arrays.stream(linear).allMatch(k -> all.count(k) == 2)) {
            Arrays.stream(linear).forEach(this::alongPair);
        } else {
            throughJacobian(linear);
        }
        // Without any known error there is nothing to save by finding out what depends on the unknown ones.
        double[] moved = measured == 0 || known.length == all.size() ? null : function.apply(nudged());
        var results = new ArrayList<Estimate>();
        for (int out = 0; out < centre.length; out++) {
            double value = centre[out];
            boolean unknownError = moved == null || moved[out] != value;
            Replicas own = all.with(varied[out]);
            results.add(new Estimate(
                    value,
                    own.only(k -> !Double.isNaN(value) && (own.count(k) < 2 ? unknownError : own.matters(k, value)))));
        }
        return results;
    }

    private boolean isMeasured(int origin) {
        return all.origins[origin].kind().isMeasured();
    }

    private void eachReplica(int origin) {
        for (int b = 0; b < all.count(origin); b++) {
            double[] replica = values.clone();
            for (Dependent each : dependents.get(origin)) {
                replica[each.input] = inputs.get(each.input).values[each.start + b];
            }
            double[] outputs = function.apply(replica);
            for (int out = 0; out < centre.length; out++) {
                varied[out][all.starts[origin] + b] = outputs[out];
            }
        }
    }

    /** One short step towards the second of two replicas serves both. */
    private void alongPair(int origin) {
        double[] moved = values.clone();
        for (Dependent each : dependents.get(origin)) {
            double[] replicas = inputs.get(each.input).values;
            moved[each.input] += STEP * (replicas[each.start + 1] - replicas[each.start]) / 2;
        }
        double[] outputs = function.apply(moved);
        for (int out = 0; out < centre.length; out++) {
            double shift = (outputs[out] - centre[out]) / STEP;
            varied[out][all.starts[origin]] = centre[out] - shift;
            varied[out][all.starts[origin] + 1] = centre[out] + shift;
        }
    }

    /** One evaluation for each input serves any number of origins. */
    private void throughJacobian(int[] origins) {
        double[] squares = new double[values.length];
        for (int origin : origins) {
            for (Dependent each : dependents.get(origin)) {
                for (int b = 0; b < all.count(origin); b++) {
                    double deviation = inputs.get(each.input).values[each.start + b] - values[each.input];
                    squares[each.input] += Double.isFinite(deviation) ? deviation * deviation : 1;
                }
            }
        }
        double[][] slopes = new double[values.length][];
        Arrays.setAll(slopes, i -> slopes(i, STEP * Math.sqrt(squares[i])));
        for (int out = 0; out < centre.length; out++) {
            for (int origin : origins) {
                int start = all.starts[origin];
                for (Dependent each : dependents.get(origin)) {
                    double slope = slopes[each.input][out];
                    double[] replicas = inputs.get(each.input).values;
                    for (int b = 0; slope != 0 && b < all.count(origin); b++) {
                        varied[out][start + b] += slope * (replicas[each.start + b] - values[each.input]);
                    }
                }
                for (int b = start; b < all.starts[origin + 1]; b++) {
                    varied[out][b] += centre[out];
                }
            }
        }
    }

    private double[] slopes(int input, double step) {
        double[] slopes = new double[centre.length];
        double[] moved = values.clone();
        moved[input] += step;
        double taken = moved[input] - values[input];
        if (taken > 0) {
            double[] outputs = function.apply(moved);
            Arrays.setAll(slopes, out -> (outputs[out] - centre[out]) / taken);
        }
        return slopes;
    }

    /** The values with those of unknown error moved a little, each differently, to see which results depend on them. */
    private double[] nudged() {
        double[] nudged = values.clone();
        for (int i = 0; i < values.length; i++) {
            Replicas own = inputs.get(i);
            if (IntStream.range(0, own.size()).anyMatch(k -> own.count(k) < 2)) {
                nudged[i] += 1e-6 * (1 + Math.abs(values[i])) / (Math.PI + i);
            }
        }
        return nudged;
    }
}
