package org.fugacity.generation.stream;

import java.nio.file.Path;
import java.util.function.BiFunction;
import org.fugacity.lattice.Lattice;

/** Lengthens a stream's history without making any trajectory. It is in this package to use the stream's own writers. */
public final class MadeUpStream {
    private MadeUpStream() {}

    /** Each row is made from its trajectory's number and the last real one. */
    public static void lengthen(
            Path folder, String stream, Lattice lattice, int total, BiFunction<Integer, HistoryRow, HistoryRow> rows) {
        var checkpoint = new Checkpoint(folder, stream);
        Checkpoint.State real = checkpoint.read(lattice).orElseThrow();
        History history = real.history();
        HistoryRow last = history.get(history.size() - 1);
        while (history.size() < total) {
            history = history.plus(rows.apply(history.size() + 1, last));
        }
        checkpoint.advanceTo(new Checkpoint.State(history, real.links()));
    }
}
