package org.fugacity.milc.log;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.fugacity.api.ensemble.Observable;
import org.fugacity.api.ensemble.Traces;
import org.fugacity.common.MilcSample;

/** The noise samples of one mass on one configuration, which MILC prints in sets numbered from 1 to N. */
final class Samples {
    private final List<double[]> values = new ArrayList<>();
    private final BitSet printed = new BitSet();
    private int source;
    private int sources;
    private int printedByAll = -1;
    private boolean broken;

    /** Whether this line starts another set after a whole one. */
    boolean restartsWith(MilcSample line) {
        return source > 0 && source == sources && line.source() == 1 && (sources > 1 || printed.get(line.index()));
    }

    void add(MilcSample line) {
        if (source == 0 || restartsWith(line)) {
            sources = line.sources();
            begin(1);
        } else if (line.source() == source + 1) {
            begin(source + 1);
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
     * The traces as so many samples. Where there are more, each is the mean of a group of them, which keeps the samples
     * independent and unbiased.
     */
    Traces traces(int order, int count, int volume) {
        int length = Observable.count(order);
        var samples = new ArrayList<double[]>();
        for (int group = 0; group < count; group++) {
            double[] sample = new double[length];
            int members = (values.size() - group + count - 1) / count;
            for (int j = group; j < values.size(); j += count) {
                for (int i = 0; i < length; i++) {
                    sample[i] += values.get(j)[i] * volume / members;
                }
            }
            samples.add(sample);
        }
        return new Traces(order, new double[length], samples);
    }

    private void begin(int number) {
        if (source > 0) {
            printedByAll &= lastMask();
        }
        source = number;
        printed.clear();
        values.add(new double[Observable.count(MilcSample.MAX_ORDER)]);
    }

    private int lastMask() {
        return printed.stream().map(index -> 1 << index).sum();
    }
}
