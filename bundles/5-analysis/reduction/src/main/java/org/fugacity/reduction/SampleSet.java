package org.fugacity.reduction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import org.fugacity.api.ensemble.Flavour;
import org.fugacity.api.ensemble.Measurement;
import org.fugacity.api.ensemble.Observable;

/**
 * Those sources of one group that hold the same traces, on one configuration. Source j of both flavours is one sample. A
 * trace that several sets hold has in each the weight of that set's share of its sources, so that the sets' means add
 * up to the group's.
 */
final class SampleSet {
    private final TraceIndex index;
    private final BitSet held;
    private final List<double[]> samples = new ArrayList<>();
    /** For each trace, the sources that hold it in the whole group. */
    private final int[] inGroup;

    private SampleSet(TraceIndex index, BitSet held, int[] inGroup) {
        this.index = index;
        this.held = held;
        this.inGroup = inGroup;
    }

    /** Splits a group by what its sources hold. */
    static List<SampleSet> split(Measurement measurement, String group, TraceIndex index) {
        var byTraces = new LinkedHashMap<BitSet, SampleSet>();
        int[] inGroup = new int[index.length()];
        int size = Math.max(measurement.light().size(group), measurement.heavy().size(group));
        for (int source = 0; source < size; source++) {
            double[] sample = new double[index.length()];
            Arrays.fill(sample, Double.NaN);
            for (Flavour flavour : Flavour.values()) {
                if (source < measurement.traces(flavour).size(group)) {
                    index.put(sample, flavour, measurement.traces(flavour).sample(group, source));
                }
            }
            var held = new BitSet();
            for (int i = 0; i < sample.length; i++) {
                held.set(i, !Double.isNaN(sample[i]));
            }
            byTraces.computeIfAbsent(held, traces -> new SampleSet(index, (BitSet) traces.clone(), inGroup))
                    .samples
                    .add(sample);
        }
        var sets = new ArrayList<>(byTraces.values());
        sets.sort(Comparator.comparingInt(SampleSet::size));
        for (int s = 0; s < sets.size(); s++) {
            sets.get(s).leaveLowOrdersTo(sets.subList(s + 1, sets.size()));
        }
        sets.removeIf(set -> set.held.isEmpty());
        sets.forEach(set -> set.held.stream().forEach(i -> inGroup[i] += set.size()));
        return sets;
    }

    /** A set too small for its products gives up the derivatives that ask for the most sources, if larger ones hold them. */
    private void leaveLowOrdersTo(List<SampleSet> larger) {
        for (int n = 1; n <= index.order() && size() < factorsWithOperator(); n++) {
            for (Flavour flavour : Flavour.values()) {
                int trace = index.of(flavour, Observable.LNDET, n);
                if (larger.stream().anyMatch(set -> set.held.get(trace))) {
                    held.clear(trace);
                }
            }
        }
    }

    int size() {
        return samples.size();
    }

    /** The fewest sources that the group has for any trace of this set. */
    int fewestInGroup() {
        return held.stream().map(i -> inGroup[i]).min().orElse(0);
    }

    /** Those of this set's part of X. */
    Orders weightOrders() {
        return orders(Observable.LNDET);
    }

    /** Those of this set's part of the O's. */
    Orders operatorOrders() {
        return orders(Observable.TRINV, Observable.TRINV_DU0);
    }

    /** The most factors that a term of e^X takes from this set, each from another source. */
    int factors() {
        return index.order() / weightOrders().lowest();
    }

    /** The same for e^X and O e^X together. */
    int factorsWithOperator() {
        int left = index.order() - operatorOrders().lowest();
        return Math.max(factors(), left < 0 ? 0 : 1 + left / weightOrders().lowest());
    }

    /** The highest order of O e^X for which there are sources enough. */
    int reachOfOperators() {
        return Math.min(
                index.order(),
                size() * weightOrders().lowest() + operatorOrders().lowest() - 1);
    }

    /** This set's part of the group's mean. */
    double[] mean() {
        double[] mean = new double[index.length()];
        held.stream().forEach(i -> {
            for (double[] sample : samples) {
                mean[i] += sample[i];
            }
            mean[i] /= inGroup[i];
        });
        return mean;
    }

    /** A source's weighted sample, less the set's {@link #mean}. */
    double[] deviation(int source, double[] mean) {
        double[] deviation = new double[index.length()];
        double[] sample = samples.get(source);
        for (int i = held.nextSetBit(0); i >= 0; i = held.nextSetBit(i + 1)) {
            deviation[i] = sample[i] * ((double) size() / inGroup[i]) - mean[i];
        }
        return deviation;
    }

    private Orders orders(Observable... observables) {
        Orders orders = Orders.NONE;
        for (Observable observable : observables) {
            for (int n = observable.lowestOrder(); n <= index.order(); n++) {
                if (held.get(index.of(Flavour.LIGHT, observable, n))
                        || held.get(index.of(Flavour.HEAVY, observable, n))) {
                    orders = orders.including(n);
                }
            }
        }
        return orders;
    }
}
