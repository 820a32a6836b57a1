package org.fugacity.samples;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.fugacity.api.ensemble.Flavour;
import org.fugacity.api.ensemble.Measurement;
import org.fugacity.api.ensemble.Observable;
import org.fugacity.api.ensemble.Traces;

/** Sorts one configuration's samples by group and source. */
final class ConfigurationSamples {
    static final int MOST_SOURCES = 100_000;

    private static final int TELLING_TRACES = 4;
    private static final String EXACT_PART = "the exact part";

    private final String name;
    private final Place first;
    private final int order;
    private final double[] exact;
    private final SortedMap<String, SortedMap<Integer, double[]>> groups = new TreeMap<>();
    private final BitSet present = new BitSet();
    private int sources;
    private boolean hasCopies;

    ConfigurationSamples(String name, Place first, int order) {
        this.name = name;
        this.first = first;
        this.order = order;
        exact = nothing();
    }

    /** One beyond the order is passed over. */
    void add(Sample sample) {
        if (sample.quantity() >= exact.length) {
            return;
        }
        double[] values = sample.source() == Sample.EXACT
                ? exact
                : groups.computeIfAbsent(sample.group(), unused -> new TreeMap<>())
                        .computeIfAbsent(sample.source(), unused -> newSource(sample.place()));
        if (!Double.isNaN(values[sample.quantity()])) {
            throw sample.place()
                    .problem(
                            Quantity.name(sample.quantity()) + " of " + name + " is there twice "
                                    + (sample.source() == Sample.EXACT
                                            ? "as exact."
                                            : "for source " + sample.source() + "."),
                            "Remove a copy, number further sources on from the last, or tell streams apart by the column stream.");
        }
        values[sample.quantity()] = sample.value();
        present.set(sample.quantity());
    }

    /**
     * Takes once each source whose samples repeat another's, as those of a job that was run again with its seed do. Their
     * product would be a square, and so biased. A group whose sources are all alike has no noise, and stays.
     */
    void leaveOutCopies() {
        var groupOf = new HashMap<List<Double>, String>();
        groups.forEach((group, bySource) -> {
            if (bySource.values().stream()
                    .allMatch(values -> Arrays.equals(values, bySource.get(bySource.firstKey())))) {
                return;
            }
            hasCopies |= bySource.values().removeIf(values -> {
                List<Double> mark = mark(values);
                String earlier = groupOf.putIfAbsent(mark, group);
                if (earlier == null || !Digits.areTelling(mark.stream().mapToDouble(Double::doubleValue))) {
                    return false;
                }
                if (!earlier.equals(group)) {
                    throw first.problem(
                            "in " + name + ", the groups " + earlier + " and " + group + " hold the same samples.",
                            "A trace is the sum of its groups, so remove the copy.");
                }
                return true;
            });
        });
    }

    boolean hasCopies() {
        return hasCopies;
    }

    /** A source's samples of the lowest traces, which further sources have too, if those can tell it; else all. */
    private static List<Double> mark(double[] values) {
        int lowest = Math.min(values.length, Quantity.of(Flavour.HEAVY, Observable.LNDET, 1) + 1);
        boolean hasLowest = Arrays.stream(values, Quantity.LOOPS.size(), lowest)
                        .filter(value -> Math.abs(value) > 0)
                        .count()
                >= TELLING_TRACES;
        return Arrays.stream(values, 0, hasLowest ? lowest : values.length)
                .boxed()
                .toList();
    }

    /** The quantities that it has in any part. */
    BitSet present() {
        return present;
    }

    /** The quantities in each of the parts that add up to a trace. */
    Map<String, BitSet> parts() {
        var parts = new TreeMap<String, BitSet>();
        parts.put(EXACT_PART, held(List.of(exact)));
        groups.forEach((group, bySource) -> parts.put("the group " + group, held(bySource.values())));
        return parts;
    }

    /**
     * Its traces.
     *
     * @param usesU0 false if the operator is known not to depend on u0, so that trinv_du0 is zero unless it is given
     */
    Measurement measurement(String stream, boolean usesU0) {
        boolean hasLoops = !present.get(0, Quantity.LOOPS.size()).isEmpty();
        return new Measurement(
                name,
                stream,
                hasLoops ? Optional.of(Quantity.loops(exact)) : Optional.empty(),
                traces(Flavour.LIGHT, usesU0),
                traces(Flavour.HEAVY, usesU0));
    }

    private Traces traces(Flavour flavour, boolean usesU0) {
        double[] known = part(exact, flavour);
        for (Observable observable : Observable.values()) {
            for (int n = observable.lowestOrder(); n <= order; n++) {
                boolean given = present.get(Quantity.of(flavour, observable, n))
                        || (observable == Observable.TRINV_DU0 && !usesU0);
                if (given && Double.isNaN(known[observable.index(n)])) {
                    known[observable.index(n)] = 0;
                }
            }
        }
        var samples = new HashMap<String, List<double[]>>();
        groups.forEach((group, bySource) -> samples.put(
                group,
                bySource.values().stream().map(values -> part(values, flavour)).toList()));
        return new Traces(order, known, samples);
    }

    private double[] part(double[] values, Flavour flavour) {
        double[] traces = new double[Observable.count(order)];
        Arrays.setAll(traces, trace -> values[Quantity.of(flavour, trace)]);
        return traces;
    }

    private static BitSet held(Iterable<double[]> sources) {
        var held = new BitSet();
        for (double[] values : sources) {
            for (int quantity = 0; quantity < values.length; quantity++) {
                if (!Double.isNaN(values[quantity])) {
                    held.set(quantity);
                }
            }
        }
        return held;
    }

    private double[] newSource(Place place) {
        if (++sources > MOST_SOURCES) {
            throw place.problem(
                    name + " has more than " + MOST_SOURCES + " sources.",
                    "Average them in fixed sets: the mean of a set is a sample too.");
        }
        return nothing();
    }

    private double[] nothing() {
        double[] values = new double[Quantity.count(order)];
        Arrays.fill(values, Double.NaN);
        return values;
    }
}
