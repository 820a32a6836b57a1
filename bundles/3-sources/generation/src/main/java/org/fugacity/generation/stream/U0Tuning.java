package org.fugacity.generation.stream;

import java.util.List;
import java.util.Locale;
import org.fugacity.api.Require;
import org.fugacity.api.RunException;
import org.fugacity.api.Setting;
import org.fugacity.lattice.Lattice;

/**
 * The search for the u0 that is the fourth root of the plaquette which it gives at zero temperature. After each
 * trajectory u0 moves part of the way to that root. Over the second half it makes no net progress, so there the mean
 * root is the mean u0.
 */
public record U0Tuning(
        @Setting(value = "The zero-temperature lattice", orElse = "[8, 8, 8, 8]")
        Lattice dims,

        @Setting(value = "Its trajectories; the second half is averaged", orElse = "80")
        int trajectories) {
    /** Where the ensemble gives no guess. */
    static final double GUESS = 0.86;

    private static final double GAIN = 0.4;

    private static final double SETTLED = 0.002;

    /** That of the fourth root of one field's plaquette on a coarse lattice, times the root of the volume. */
    private static final double SCATTER = 0.07;

    /** The first trajectories' plaquette tells of the cold start, not of u0. */
    private static final int SETTLING = 8;

    public U0Tuning {
        StreamSettings.checkDims(dims);
        Require.within("trajectories", trajectories, 20, 1e6);
    }

    Definition definition() {
        return Definition.EMPTY.with("tuning", trajectories + " on " + dims);
    }

    static double next(double guess, List<HistoryRow> history) {
        if (history.size() < SETTLING) {
            return guess;
        }
        HistoryRow last = history.get(history.size() - 1);
        return last.u0() + GAIN * (root(last.loops().plaquette()) - last.u0());
    }

    /** To five decimals, which is beyond its error and can be typed into a later pipeline. */
    static double result(List<HistoryRow> history) {
        double plaquette = history.subList(history.size() / 2, history.size()).stream()
                .mapToDouble(row -> row.loops().plaquette())
                .average()
                .orElseThrow();
        return Math.rint(root(plaquette) * 1e5) / 1e5;
    }

    /** @throws RunException if u0 was still on its way in the second half, by more than so small a lattice scatters */
    void requireSettled(List<HistoryRow> history) {
        List<HistoryRow> half = history.subList(history.size() / 2, history.size());
        double early = meanU0(half.subList(0, half.size() / 2));
        double late = meanU0(half.subList(half.size() / 2, half.size()));
        if (Math.abs(late - early) > Math.max(SETTLED, 4 * SCATTER / Math.sqrt(dims.volume()))) {
            throw new RunException(
                    String.format(
                            Locale.ROOT,
                            "u0 has not settled: it went from %.4f to %.4f in the second half of its tuning",
                            early,
                            late),
                    "Raise tuning.trajectories, or give u0 a number.");
        }
    }

    private static double meanU0(List<HistoryRow> rows) {
        return rows.stream().mapToDouble(HistoryRow::u0).average().orElseThrow();
    }

    private static double root(double plaquette) {
        return Math.sqrt(Math.sqrt(plaquette));
    }
}
