package org.fugacity.generation.stream;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.fugacity.lattice.GaugeLoops;
import org.fugacity.lattice.Lattice;
import org.fugacity.numerics.Autocorrelation;

/** What a stream's history after the warm-up says against it. */
final class Diagnosis {
    private static final int FEWEST = 20;
    private static final double LOW_ACCEPTANCE = 0.5;
    private static final double DRIFT_IN_ERRORS = 4;
    private static final double STRAY_SHARE = 0.1;

    private Diagnosis() {}

    /** Each reads on from the stream's name. */
    static List<String> warnings(List<HistoryRow> rows, Lattice lattice) {
        var warnings = new ArrayList<String>();
        long accepted = rows.stream().filter(HistoryRow::accepted).count();
        if (accepted < LOW_ACCEPTANCE * rows.size()) {
            warnings.add("has a low acceptance, " + accepted + " of " + rows.size()
                    + " trajectories. Give it more steps, or a longer warm-up to tune them in.");
        }
        if (rows.size() >= FEWEST) {
            drift("plaquette", rows, row -> row.loops().plaquette())
                    .or(() -> drift("heavy condensate", rows, HistoryRow::trinvHeavy))
                    .ifPresent(warnings::add);
        }
        long stray = rows.stream()
                .filter(row -> isInComplexSector(row.loops(), lattice))
                .count();
        if (stray > STRAY_SHARE * rows.size()) {
            warnings.add(
                    "spent " + stray + " of " + rows.size()
                            + " trajectories in a complex Z(3) sector of the Polyakov loop, which distorts the quark number susceptibilities. Start cold, or use a larger box.");
        }
        return warnings;
    }

    /** Without order the loop's size is about 1/(3 sqrt(sites)), and its phase means nothing. */
    private static boolean isInComplexSector(GaugeLoops loops, Lattice lattice) {
        return Math.hypot(loops.polyakovReal(), loops.polyakovImag()) > 1 / Math.sqrt(lattice.spatialVolume())
                && Math.abs(Math.atan2(loops.polyakovImag(), loops.polyakovReal())) > Math.PI / 3;
    }

    /** Geweke's test: the first fifth against the second half, whose scatter and autocorrelation give the error. */
    private static Optional<String> drift(String name, List<HistoryRow> rows, ToDoubleFunction<HistoryRow> observable) {
        double[] early =
                rows.stream().limit(rows.size() / 5).mapToDouble(observable).toArray();
        double[] late =
                rows.stream().skip(rows.size() / 2).mapToDouble(observable).toArray();
        var settled = new Autocorrelation(List.of(late));
        double error = Math.sqrt(settled.varianceOfMean(early.length) + settled.varianceOfMean(late.length));
        if (error == 0 || Math.abs(mean(early) - mean(late)) <= DRIFT_IN_ERRORS * error) {
            return Optional.empty();
        }
        return Optional.of(String.format(
                Locale.ROOT,
                "still drifts after its warm-up: the %s goes from %.5f in the first fifth to %.5f in the second half, %.1f errors apart. Lengthen warm-up.",
                name,
                mean(early),
                mean(late),
                Math.abs(mean(early) - mean(late)) / error));
    }

    private static double mean(double[] series) {
        return Arrays.stream(series).average().orElseThrow();
    }
}
