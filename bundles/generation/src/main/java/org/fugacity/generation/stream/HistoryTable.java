package org.fugacity.generation.stream;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.fugacity.api.Cell;
import org.fugacity.api.Table;
import org.fugacity.lattice.GaugeLoops;

/** The rows of history.csv. */
final class HistoryTable {
    private static final List<String> COLUMNS = List.of(
            "trajectory",
            "accepted",
            "delta_h",
            "plaquette",
            "rectangle",
            "parallelogram",
            "polyakov_real",
            "polyakov_imag",
            "trinv_light",
            "trinv_heavy",
            "stream",
            "phase",
            "steps",
            "u0");

    private final List<List<Cell>> rows = new ArrayList<>();

    /** The phase is named from a trajectory's number. */
    void add(String stream, List<HistoryRow> history, IntFunction<String> phase) {
        for (int number = 1; number <= history.size(); number++) {
            HistoryRow row = history.get(number - 1);
            GaugeLoops loops = row.loops();
            rows.add(List.of(
                    Cell.of(number),
                    Cell.of(row.accepted() ? 1 : 0),
                    Cell.of(row.deltaH()),
                    Cell.of(loops.plaquette()),
                    Cell.of(loops.rectangle()),
                    Cell.of(loops.parallelogram()),
                    Cell.of(loops.polyakovReal()),
                    Cell.of(loops.polyakovImag()),
                    Cell.of(row.trinvLight()),
                    Cell.of(row.trinvHeavy()),
                    Cell.of(stream),
                    Cell.of(phase.apply(number)),
                    Cell.of(row.steps()),
                    Cell.of(row.u0())));
        }
    }

    Table table() {
        return new Table(COLUMNS, rows);
    }
}
