package org.fugacity.milc.log;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.fugacity.api.ensemble.Observable;
import org.fugacity.api.ensemble.Traces;
import org.fugacity.recorded.MilcSample;

/** The noise samples of one mass on one configuration, which MILC prints in sets numbered from 1 to N. */
final class Samples {
    private final List<double[]> values = new ArrayList<>();
    private final List<Optional<NoiseCounter.Vector>> vectors = new ArrayList<>();
    private final BitSet printed = new BitSet();
    private int source;
    private int sources;
    private int printedByAll = -1;
    private boolean broken;

    /** Whether this line starts another set after a whole one. */
    boolean restartsWith(MilcSample line) {
        return source > 0 && source == sources && line.source() == 1 && (sources > 1 || printed.get(line.index()));
    }

    void add(MilcSample line, Optional<NoiseCounter.Vector> vector) {
        if (source == 0 || restartsWith(line)) {
            sources = line.sources();
            begin(1, vector);
        } else if (line.source() == source + 1) {
            begin(source + 1, vector);
        }
        broken |= line.source() != source || line.sources() != sources || source > sources || printed.get(line.index());
        printed.set(line.index());
        values.get(values.size() - 1)[line.index()] = line.value();
    }

    /** Whether every set is whole, and every sample has these observables up to this order. */
    boolean isComplete(List<Observable> observables, int order) {
        int everywhere = printedByAll & lastMask();
        return !broken
                && source == sources
                && observables.stream()
                        .allMatch(observable -> IntStream.rangeClosed(observable.lowestOrder(), order)
                                .allMatch(n -> (everywhere >> observable.index(n) & 1) == 1));
    }

    boolean isFinite() {
        return values.stream().flatMapToDouble(Arrays::stream).allMatch(value -> Math.abs(value) < 1e100);
    }

    int size() {
        return values.size();
    }

    /** The same for two copies of one measurement, and in practice for no others. */
    List<Double> signature() {
        return Arrays.stream(values.get(0)).boxed().toList();
    }

    /**
     * The traces, with one sample for each of the flavour that has fewer. Each is the mean of a group of sources. A source
     * that shares its noise with one of the other flavour goes with that, so that different samples stay independent.
     *
     * @param unknown the observables that were not measured
     */
    Traces traces(int order, Samples fewer, int volume, Set<Observable> unknown) {
        int length = Observable.count(order);
        double[] known = new double[length];
        for (Observable observable : unknown) {
            IntStream.rangeClosed(observable.lowestOrder(), order)
                    .forEach(n -> known[observable.index(n)] = Double.NaN);
        }
        var samples = new ArrayList<double[]>();
        for (List<double[]> group : groups(fewer)) {
            double[] sample = new double[length];
            for (double[] source : group) {
                for (int i = 0; i < length; i++) {
                    sample[i] += source[i] * volume / group.size();
                }
            }
            samples.add(sample);
        }
        return new Traces(order, known, samples);
    }

    private List<List<double[]>> groups(Samples fewer) {
        var places = new HashMap<NoiseCounter.Vector, Integer>();
        var groups = new ArrayList<List<double[]>>();
        for (Optional<NoiseCounter.Vector> vector : fewer.vectors) {
            vector.ifPresent(known -> places.put(known, groups.size()));
            groups.add(new ArrayList<>());
        }
        var unshared = new ArrayDeque<double[]>();
        for (int j = 0; j < values.size(); j++) {
            Optional<List<double[]>> shared = vectors.get(j).map(places::remove).map(groups::get);
            if (shared.isPresent()) {
                shared.get().add(values.get(j));
            } else {
                unshared.add(values.get(j));
            }
        }
        for (int size = 0; !unshared.isEmpty(); size++) {
            for (List<double[]> group : groups) {
                if (group.size() == size && !unshared.isEmpty()) {
                    group.add(unshared.removeFirst());
                }
            }
        }
        return groups;
    }

    private void begin(int number, Optional<NoiseCounter.Vector> vector) {
        if (source > 0) {
            printedByAll &= lastMask();
        }
        source = number;
        printed.clear();
        vectors.add(vector);
        values.add(new double[Observable.count(MilcSample.MAX_ORDER)]);
    }

    private int lastMask() {
        return printed.stream().map(index -> 1 << index).sum();
    }
}
