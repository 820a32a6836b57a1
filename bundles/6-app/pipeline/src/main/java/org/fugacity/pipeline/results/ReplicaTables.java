package org.fugacity.pipeline.results;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fugacity.api.Cell;
import org.fugacity.api.Table;
import org.fugacity.lattice.Team;
import org.fugacity.numerics.Estimate;
import org.fugacity.text.AtomicFile;

/** Remembers the estimates behind an analysis's cells, to write their replicas beside its tables. Thread-safe. */
final class ReplicaTables {
    private static final List<String> COLUMNS = Rows.columns("row,column,origin,replica,value");

    /** By identity, since equal values may come from different estimates. */
    private final Map<Cell, Estimate> estimates = Collections.synchronizedMap(new IdentityHashMap<>());

    Cell cell(Estimate estimate) {
        Cell cell = Cell.of(estimate.value());
        estimates.put(cell, estimate);
        return cell;
    }

    boolean isEmpty() {
        return estimates.isEmpty();
    }

    /** Empty if the table holds no estimate. */
    Optional<AtomicFile.Content> of(Table table) {
        return table.rows().stream().flatMap(List::stream).noneMatch(estimates::containsKey)
                ? Optional.empty()
                : Optional.of(Csv.of(
                        COLUMNS, IntStream.range(0, table.rows().size()).boxed().flatMap(row -> rows(table, row))));
    }

    private Stream<List<Cell>> rows(Table table, int row) {
        Team.stopIfInterrupted();
        return table.columns().stream()
                .flatMap(column -> Stream.ofNullable(estimates.get(table.cell(row, column)))
                        .flatMap(estimate -> rows(Cell.of(row), Cell.of(column), estimate)));
    }

    /** An unknown error is one row without a value, so that it cannot pass for an exact number, which has none. */
    private static Stream<List<Cell>> rows(Cell row, Cell column, Estimate estimate) {
        if (estimate.error().isEmpty()) {
            return Stream.of(List.of(row, column, Cell.empty(), Cell.empty(), Cell.empty()));
        }
        return estimate.origins().stream().flatMap(origin -> {
            double[] values = estimate.replicas(origin);
            return IntStream.range(0, values.length)
                    .mapToObj(replica ->
                            List.of(row, column, Cell.of(origin.name()), Cell.of(replica), Cell.of(values[replica])));
        });
    }
}
