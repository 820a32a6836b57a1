package org.fugacity.generation.stream;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.function.BiFunction;
import org.fugacity.lattice.Lattice;

/** Lengthens a stream's history without making any trajectory. It is in this package to use the stream's own writers. */
public final class MadeUpStream {
    private static final int ROWS_AT_ONCE = 50_000;

    private MadeUpStream() {}

    /** Each row is made from its trajectory's number and the last real one. */
    public static void lengthen(
            Path folder, String stream, Lattice lattice, int total, BiFunction<Integer, HistoryRow, HistoryRow> rows) {
        var checkpoint = new Checkpoint(folder, stream);
        Checkpoint.State real = checkpoint.read(lattice).orElseThrow();
        History history = real.history();
        HistoryRow last = history.get(history.size() - 1);
        while (history.size() < total) {
            int filed = history.size() - history.recent().size();
            var recent = new ArrayList<>(history.recent());
            while (filed + recent.size() < Math.min(total, history.size() + ROWS_AT_ONCE) - 1) {
                recent.add(rows.apply(filed + recent.size() + 1, last));
            }
            history = new History(checkpoint, filed, recent).plus(rows.apply(filed + recent.size() + 1, last));
        }
        checkpoint.advanceTo(new Checkpoint.State(history, real.links()));
    }
}
