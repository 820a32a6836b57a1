package org.fugacity.reduction;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.fugacity.api.Count;
import org.fugacity.api.ensemble.Flavour;
import org.fugacity.api.ensemble.Measurement;
import org.fugacity.api.ensemble.Observable;
import org.fugacity.api.ensemble.Traces;
import org.fugacity.lattice.GaugeLoops;
import org.jspecify.annotations.Nullable;

/** The streams of an ensemble, with the histories that set its jackknife blocks: plaquette, trinv[0] and lndet[2]. */
final class Histories {
    private static final int FEWEST_BLOCKS = 8;
    private static final int TIMES_IN_A_BLOCK = 4;
    private static final int FEWEST_FOR_A_TIME = 4;
    private static final int WATCHED = 5;

    private final List<List<double[]>> streams = new ArrayList<>();
    private @Nullable String current;

    void add(Measurement measurement) {
        if (!measurement.stream().equals(current)) {
            current = measurement.stream();
            streams.add(new ArrayList<>());
        }
        double[] watched = new double[WATCHED];
        watched[0] = measurement.loops().map(GaugeLoops::plaquette).orElse(Double.NaN);
        for (Flavour flavour : Flavour.values()) {
            Traces traces = measurement.traces(flavour);
            watched[1 + flavour.ordinal()] = traces.value(Observable.TRINV, 0);
            watched[3 + flavour.ordinal()] = traces.order() < 2 ? 0 : traces.value(Observable.LNDET, 2);
        }
        streams.get(streams.size() - 1).add(watched);
    }

    int streams() {
        return streams.size();
    }

    /** The largest integrated autocorrelation time; empty if there are too few configurations to tell. */
    OptionalDouble time() {
        if (streams.stream().mapToInt(List::size).sum() < FEWEST_FOR_A_TIME) {
            return OptionalDouble.empty();
        }
        return IntStream.range(0, WATCHED)
                .mapToDouble(k -> Autocorrelation.time(streams.stream()
                        .map(stream -> stream.stream()
                                .mapToDouble(watched -> watched[k])
                                .toArray())
                        .toList()))
                .max();
    }

    /** The length of a block for this setting, with a warning where the errors deserve distrust. */
    int block(Count setting, OptionalDouble time, Consumer<String> warn) {
        double tau = time.orElse(Autocorrelation.INDEPENDENT);
        int wanted = (int) Math.ceil(TIMES_IN_A_BLOCK * tau);
        int block = setting.fixed().orElse(wanted);
        while (setting.isAuto() && block > 1 && blocks(block).size() < FEWEST_BLOCKS) {
            block--;
        }
        int count = blocks(block).size();
        if (count == 1) {
            warn.accept(
                    blocks(1).size() == 1
                            ? "one configuration gives values but no errors. Add configurations."
                            : "block: " + block
                                    + " leaves a single jackknife block, so there are no errors. Shorten it, or use block: auto.");
        } else if (count < FEWEST_BLOCKS) {
            warn.accept(
                    "only " + count + " jackknife blocks, so the errors are themselves uncertain. Add configurations.");
        } else if (setting.isAuto() && block < wanted) {
            warn.accept(String.format(
                    Locale.ROOT,
                    "blocks shortened from %d to %d configurations to keep %d of them (tau_int is %.1f), so the errors may be too small. Add configurations.",
                    wanted,
                    block,
                    FEWEST_BLOCKS,
                    tau));
        } else if (block < tau) {
            warn.accept(String.format(
                    Locale.ROOT,
                    "block: %d is shorter than tau_int = %.1f, so the errors are too small. %s",
                    block,
                    tau,
                    blocks(block + 1).size() < FEWEST_BLOCKS ? "Add configurations." : "Use block: auto."));
        }
        return block;
    }

    /** The lengths of consecutive blocks. None spans two streams, and those of a stream differ by one at most. */
    List<Integer> blocks(int block) {
        var lengths = new ArrayList<Integer>();
        for (List<double[]> stream : streams) {
            int count = Math.max(1, stream.size() / block);
            for (int b = 0; b < count; b++) {
                lengths.add(stream.size() / count + (b < stream.size() % count ? 1 : 0));
            }
        }
        return lengths;
    }
}
