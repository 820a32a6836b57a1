package org.fugacity.pipeline.results;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fugacity.api.Cell;
import org.fugacity.api.Column;
import org.fugacity.api.Row;
import org.fugacity.api.Table;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.lattice.Team;
import org.fugacity.lines.table.TableBuilder;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Origin;
import org.fugacity.numerics.Powers;
import org.fugacity.text.AtomicFile;

/**
 * Writes every file of replicas. A row of a table of estimates is repeated for each replica of each origin that moves
 * one of them, and gains the columns replica, origin and kind.
 */
final class ReplicaFile {
    private static final String ENSEMBLE = "ensemble";

    private final UnaryOperator<Estimate> written;
    private final Map<Origin, String> owners = new HashMap<>();

    /**
     * A table tags its origins, as b6175@1f0c93aa. An ensemble that kept its name is written plainly again.
     *
     * @param written takes an estimate to the part of it that the pipeline asks for
     */
    ReplicaFile(List<EnsembleResult> ensembles, UnaryOperator<Estimate> written) {
        this.written = written;
        for (EnsembleResult ensemble : ensembles) {
            ensemble.coefficients().pressure().term(Powers.of(0, 2)).origins().stream()
                    .filter(origin -> origin.name().matches(Pattern.quote(ensemble.name()) + "@\\p{XDigit}{8}"))
                    .findFirst()
                    .ifPresent(origin -> owners.put(origin, ensemble.name()));
        }
    }

    /** The origin that is the row's own ensemble is left empty. */
    AtomicFile.Content of(Table table) {
        var columns = new ArrayList<>(table.columns());
        Stream.of("replica", "origin", "kind")
                .filter(column -> !columns.contains(column))
                .forEach(columns::add);
        return Csv.of(columns, table.read().stream().flatMap(row -> replicas(row, columns)));
    }

    /**
     * Of a result table, with a row and a column in the place of its keys. A value or error that is unknown is one row
     * without a value, so that it cannot pass for an exact number, which has none.
     */
    AtomicFile.Content ofCells(Table table) {
        var cells = new TableBuilder().header("row,column,origin,replica,value");
        List<Column> results = table.columns(Column.Role.RESULT);
        for (Row row : table.read()) {
            for (Column column : results) {
                Cell cell = Double.isNaN(row.error(column.name())) ? Cell.empty() : row.cell(column.name());
                cells.next()
                        .whole("row", row.index())
                        .text("column", column.name())
                        .cell("value", cell);
            }
        }
        return of(cells.table());
    }

    private Stream<List<Cell>> replicas(Row row, List<String> columns) {
        Team.stopIfInterrupted();
        List<Cell> centre = columns.stream().map(row::cell).toList();
        var estimates = new HashMap<Integer, Estimate>();
        for (int k = 0; k < centre.size(); k++) {
            if (centre.get(k) instanceof Cell.Estimated cell) {
                estimates.put(k, written.apply(cell.whole().orElseThrow()));
            }
        }
        if (estimates.isEmpty()) {
            return Stream.of(centre);
        }
        var byOrigin = new TreeMap<Origin, Map<Integer, double[]>>();
        estimates.forEach((k, estimate) -> estimate.origins()
                .forEach(origin -> byOrigin.computeIfAbsent(origin, unused -> new HashMap<>())
                        .put(k, estimate.replicas(origin))));
        return byOrigin.entrySet().stream().flatMap(moved -> {
            String origin = owners.getOrDefault(moved.getKey(), moved.getKey().name());
            return IntStream.range(0, moved.getValue().values().iterator().next().length)
                    .mapToObj(replica -> {
                        List<Cell> cells = new ArrayList<>(centre);
                        moved.getValue().forEach((k, values) -> cells.set(k, Cell.of(values[replica])));
                        cells.set(columns.indexOf("replica"), Cell.of(replica));
                        cells.set(
                                columns.indexOf("origin"),
                                origin.equals(row.text(ENSEMBLE)) ? Cell.empty() : Cell.of(origin));
                        cells.set(
                                columns.indexOf("kind"),
                                Cell.of(moved.getKey().kind().toString()));
                        return cells;
                    });
        });
    }
}
