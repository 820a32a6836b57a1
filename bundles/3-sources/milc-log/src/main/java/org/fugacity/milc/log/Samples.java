package org.fugacity.milc.log;

import java.nio.DoubleBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.fugacity.api.LazyList;
import org.fugacity.api.ensemble.Observable;
import org.fugacity.api.ensemble.Traces;
import org.fugacity.recorded.MilcSample;

/** The noise samples of one mass on one configuration, which MILC prints in sets numbered from 1 to N. */
final class Samples {
    private static final int TRACES = Observable.count(MilcSample.MAX_ORDER);

    /** A source's row: its traces, then the seed and the number of its noise, which are NaN if unknown. */
    private static final int WIDTH = TRACES + 2;

    private List<double[]> pending = new ArrayList<>();
    private Supplier<List<double[]>> rows = () -> pending;
    private int size;
    private boolean finite = true;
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
        pending.get(size - 1)[line.index()] = line.value();
        finite &= Math.abs(line.value()) < 1e100;
    }

    /** Moves the samples off the heap, once no more are to come. */
    void shelve(List<double[]> shelf) {
        int place = shelf.size();
        shelf.add(pending.stream().flatMapToDouble(Arrays::stream).toArray());
        pending = List.of();
        rows = () -> {
            double[] all = shelf.get(place);
            return LazyList.of(size, j -> Arrays.copyOfRange(all, j * WIDTH, (j + 1) * WIDTH));
        };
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
        return finite;
    }

    int size() {
        return size;
    }

    /** The same for two copies of one measurement, and in practice for no others. */
    DoubleBuffer signature() {
        return DoubleBuffer.wrap(rows.get().get(0), 0, TRACES);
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
        for (double[] row : fewer.rows.get()) {
            vector(row).ifPresent(known -> places.put(known, groups.size()));
            groups.add(new ArrayList<>());
        }
        var unshared = new ArrayDeque<double[]>();
        for (double[] row : rows.get()) {
            vector(row)
                    .map(places::remove)
                    .map(groups::get)
                    .ifPresentOrElse(group -> group.add(row), () -> unshared.add(row));
        }
        for (int filled = 0; !unshared.isEmpty(); filled++) {
            for (List<double[]> group : groups) {
                if (group.size() == filled && !unshared.isEmpty()) {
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
        double[] row = new double[WIDTH];
        row[TRACES] = vector.map(known -> (double) known.seed()).orElse(Double.NaN);
        row[TRACES + 1] = vector.map(known -> (double) known.number()).orElse(Double.NaN);
        pending.add(row);
        size++;
    }

    private static Optional<NoiseCounter.Vector> vector(double[] row) {
        return Double.isNaN(row[TRACES])
                ? Optional.empty()
                : Optional.of(new NoiseCounter.Vector((int) row[TRACES], (long) row[TRACES + 1]));
    }

    private int lastMask() {
        return printed.stream().map(index -> 1 << index).sum();
    }
}
