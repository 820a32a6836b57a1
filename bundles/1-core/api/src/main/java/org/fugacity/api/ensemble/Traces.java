package org.fugacity.api.ensemble;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * One flavour's traces on one configuration: an exactly known part, plus the mean of each <em>group</em> of samples.
 * Different samples come from independent sources. Arrays are laid out by {@link Observable#index}, and hold the real
 * part of even derivatives and the imaginary part of odd ones. Immutable.
 *
 * <p>A sample has NaN for what its source did not measure, and a group's mean of an observable is over the sources that
 * have it. A group in which none has it adds nothing. A trace that is unknown has NaN as its known part.
 */
public final class Traces {
    /** The name of the group of traces that have only one. */
    public static final String MAIN = "main";

    private static final double[][] NO_SAMPLES = {};

    private final int order;
    private final double[] known;
    private final SortedMap<String, double[][]> groups = new TreeMap<>();

    /** With the one group {@link #MAIN}. */
    public Traces(int order, double[] known, List<double[]> samples) {
        this(order, known, Map.of(MAIN, samples));
    }

    /** With groups by name. An empty one is left out. */
    public Traces(int order, double[] known, Map<String, List<double[]>> groups) {
        this.order = order;
        this.known = copy(known);
        groups.forEach((name, samples) -> {
            if (!samples.isEmpty()) {
                this.groups.put(name, samples.stream().map(this::copy).toArray(double[][]::new));
            }
        });
    }

    private double[] copy(double[] traces) {
        if (traces.length != Observable.count(order)) {
            throw new IllegalArgumentException(
                    "traces to order " + order + " have " + Observable.count(order) + " values");
        }
        return traces.clone();
    }

    /** Joins batches: known parts add up, and the first {@code limit} samples of each group are kept. */
    public static Traces join(List<Traces> batches, int limit) {
        int order = batches.get(0).order;
        double[] known = new double[Observable.count(order)];
        var groups = new TreeMap<String, List<double[]>>();
        for (Traces batch : batches) {
            for (int i = 0; i < known.length; i++) {
                known[i] += batch.known[i];
            }
            batch.groups.forEach((name, samples) ->
                    groups.computeIfAbsent(name, unused -> new ArrayList<>()).addAll(Arrays.asList(samples)));
        }
        // The samples never change, so they are shared and not copied.
        var joined = new Traces(order, known, Map.of());
        groups.forEach((name, samples) -> joined.groups.put(
                name, samples.subList(0, Math.min(limit, samples.size())).toArray(NO_SAMPLES)));
        joined.groups.values().removeIf(samples -> samples.length == 0);
        return joined;
    }

    /** With the samples of its only group under another name. */
    public Traces as(String group) {
        var renamed = new Traces(order, known, Map.of());
        groups.values().forEach(samples -> renamed.groups.put(group, samples));
        return renamed;
    }

    public int order() {
        return order;
    }

    public double[] known() {
        return known.clone();
    }

    /** The names of the groups, sorted: none if the traces are exact. */
    public List<String> groups() {
        return List.copyOf(groups.keySet());
    }

    /** The number of a group's samples; 0 if there is no such group. */
    public int size(String group) {
        return groups.getOrDefault(group, NO_SAMPLES).length;
    }

    /** One source's estimate of its group's part. */
    public double[] sample(String group, int source) {
        return groups.getOrDefault(group, NO_SAMPLES)[source].clone();
    }

    /** The number of samples in the smallest group: none if the traces are exact. */
    public int size() {
        return groups.values().stream().mapToInt(group -> group.length).min().orElse(0);
    }

    /**
     * One of {@link #size()} independent estimates of all that the known part leaves out, for callers that know nothing of
     * groups. Each group gives the mean of every size-th of its sources, starting from this one.
     */
    public double[] sample(int source) {
        if (groups.size() == 1) {
            return sample(groups.firstKey(), source);
        }
        double[] sum = new double[known.length];
        for (double[][] group : groups.values()) {
            for (int index = 0; index < sum.length; index++) {
                if (column(group, index, 0, 1).length > 0) {
                    sum[index] += mean(column(group, index, source, size()));
                }
            }
        }
        return sum;
    }

    /** The estimate of the whole trace; NaN if it is unknown. */
    public double value(Observable observable, int n) {
        int index = observable.index(n);
        double value = known[index];
        for (double[][] group : groups.values()) {
            double[] samples = column(group, index, 0, 1);
            value += samples.length == 0 ? 0 : mean(samples);
        }
        return value;
    }

    /** The standard error of the noise: 0 if exact, NaN if the trace is unknown or a group has a single sample of it. */
    public double error(Observable observable, int n) {
        int index = observable.index(n);
        double variance = Double.isNaN(known[index]) ? Double.NaN : 0;
        for (double[][] group : groups.values()) {
            double[] samples = column(group, index, 0, 1);
            double mean = mean(samples);
            double squares = 0;
            for (double sample : samples) {
                squares += (sample - mean) * (sample - mean);
            }
            variance += samples.length == 0 ? 0 : squares / samples.length / (samples.length - 1);
        }
        return Math.sqrt(variance);
    }

    /** Whether every trace is known, every sample has every observable, and nothing is infinite. */
    public boolean isFinite() {
        return Stream.concat(Stream.of(known), groups.values().stream().flatMap(Arrays::stream))
                .flatMapToDouble(Arrays::stream)
                .allMatch(Double::isFinite);
    }

    /** One observable from those that have it among the sources first, first + step, and so on. */
    private static double[] column(double[][] group, int index, int first, int step) {
        double[] values = new double[group.length];
        int count = 0;
        for (int source = first; source < group.length; source += step) {
            if (!Double.isNaN(group[source][index])) {
                values[count++] = group[source][index];
            }
        }
        return count == values.length ? values : Arrays.copyOf(values, count);
    }

    private static double mean(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum / values.length;
    }
}
