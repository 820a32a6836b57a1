package org.fugacity.generation.stream;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.fugacity.api.RunException;
import org.fugacity.lattice.Lattice;
import org.fugacity.numerics.Autocorrelation;

/** What the history of a complete stream, after its warm-up, says against it. Each text reads on from its name. */
record Diagnosis(List<HistoryRow> rows, Lattice lattice) {
    private static final int FEWEST = 20;
    private static final double LOW_ACCEPTANCE = 0.5;
    private static final double STUCK_ACCEPTANCE = 0.1;
    private static final double DRIFT_IN_ERRORS = 4;

    /** Its three sectors would have equal weight without quarks, and with them the real one has the most. */
    private static final double STUCK_SHARE = 0.8;

    private static final double STRAY_SHARE = 0.1;

    /** Why its configurations are no sample of the ensemble. */
    Optional<RunException> refusal(String stream) {
        if (rows.size() >= FEWEST / 2 && accepted() < STUCK_ACCEPTANCE * rows.size()) {
            return Optional.of(new RunException(
                    stream + " is stuck: it accepted " + accepted() + " of " + rows.size() + " trajectories",
                    "Give it more steps, or steps: auto and a warm-up of 50 to tune them in."));
        }
        if (rows.size() >= FEWEST / 2 && stray() > STUCK_SHARE * rows.size()) {
            return Optional.of(new RunException(
                    stream + " is stuck: it " + strayText() + ", where the quark number susceptibilities are wrong",
                    "Start cold, or give it a longer warm-up."));
        }
        return Optional.empty();
    }

    /** The trajectories at its start that still drift, in tenths and at most half. */
    int unsettled() {
        int tenths = 0;
        while (tenths < 5 && drift(tenths * rows.size() / 10).isPresent()) {
            tenths++;
        }
        return tenths * rows.size() / 10;
    }

    List<String> warnings() {
        var warnings = new ArrayList<String>();
        if (accepted() < LOW_ACCEPTANCE * rows.size()) {
            warnings.add(
                    "has a low acceptance, " + accepted() + " of " + rows.size()
                            + " trajectories, which widens its errors. Give it more steps, or a longer warm-up to tune them in.");
        }
        drift(0).ifPresent(drift -> warnings.add("still drifts after its warm-up: " + drift + ". Its first "
                + unsettled() + " trajectories after that are left out as well."));
        if (stray() > STRAY_SHARE * rows.size()) {
            warnings.add(strayText() + ". That belongs to so small a box, but not to the infinite volume.");
        }
        return warnings;
    }

    private long accepted() {
        return rows.stream().filter(HistoryRow::accepted).count();
    }

    private long stray() {
        return rows.stream()
                .filter(row -> CentreSector.isComplex(row.loops(), lattice))
                .count();
    }

    private String strayText() {
        return "spent " + stray() + " of " + rows.size()
                + " trajectories in a complex Z(3) sector of the Polyakov loop";
    }

    private Optional<String> drift(int skipped) {
        List<HistoryRow> rest = rows.subList(skipped, rows.size());
        return rows.size() < FEWEST
                ? Optional.empty()
                : drift("plaquette", rest, row -> row.loops().plaquette())
                        .or(() -> drift("heavy condensate", rest, HistoryRow::trinvHeavy));
    }

    /** Geweke's test: the first fifth against the second half, whose scatter and autocorrelation give the error. */
    private static Optional<String> drift(String name, List<HistoryRow> rows, ToDoubleFunction<HistoryRow> observable) {
        double[] early =
                rows.stream().limit(rows.size() / 5).mapToDouble(observable).toArray();
        double[] late =
                rows.stream().skip(rows.size() / 2).mapToDouble(observable).toArray();
        var settled = new Autocorrelation(List.of(late));
        double error = Math.sqrt(settled.varianceOfMean(early.length) + settled.varianceOfMean(late.length));
        // A short stream's error is itself uncertain.
        double allowed = DRIFT_IN_ERRORS * Math.sqrt(1 + (double) FEWEST / rows.size()) * error;
        if (error == 0 || Math.abs(mean(early) - mean(late)) <= allowed) {
            return Optional.empty();
        }
        return Optional.of(String.format(
                Locale.ROOT,
                "the %s goes from %.5f in the first fifth to %.5f in the second half, %.1f errors apart",
                name,
                mean(early),
                mean(late),
                Math.abs(mean(early) - mean(late)) / error));
    }

    private static double mean(double[] series) {
        return Arrays.stream(series).average().orElseThrow();
    }
}
