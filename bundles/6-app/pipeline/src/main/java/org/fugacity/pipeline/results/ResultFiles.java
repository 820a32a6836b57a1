package org.fugacity.pipeline.results;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fugacity.api.Cell;
import org.fugacity.api.Column;
import org.fugacity.api.Table;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.numerics.ErrorKind;
import org.fugacity.numerics.Estimate;
import org.fugacity.text.AtomicFile;

/**
 * The one place where estimates become files: it chooses the kinds of error, and writes each table with its columns of
 * errors, its part of the error budget and its replicas.
 */
final class ResultFiles {
    static final String BUDGET = "error-budget";
    static final String PARTIAL = "partial";

    private final Publication publication;
    private final boolean systematics;
    private final boolean partial;
    private final Map<String, Table> tables = new LinkedHashMap<>();

    ResultFiles(Publication publication, boolean systematics, boolean partial) {
        this.publication = publication;
        this.systematics = systematics;
        this.partial = partial;
    }

    /** With the kinds of error that the pipeline asks for. */
    Estimate written(Estimate estimate) {
        return systematics ? estimate : estimate.measured();
    }

    Cell cell(Estimate estimate) {
        return Cell.summarising(written(estimate));
    }

    /** Publishes a table of the run, by its file's name without .csv. */
    void table(String file, Table table) {
        Table written = table.withErrors();
        publication.stage(file + ".csv", partial ? marked(written) : Csv.of(written));
        tables.put(file, written);
    }

    /** A table that is copied elsewhere still says that its run was unfinished. */
    private static AtomicFile.Content marked(Table table) {
        return Csv.of(
                Stream.concat(table.columns().stream(), Stream.of(PARTIAL)).toList(),
                table.rows().stream()
                        .map(row -> Stream.concat(row.stream(), Stream.of(Cell.of("true")))
                                .toList()));
    }

    void file(String path, AtomicFile.Content content) {
        publication.stage(path, content);
    }

    ReplicaFile replicas(List<EnsembleResult> ensembles) {
        return new ReplicaFile(ensembles, this::written);
    }

    /** Those so far, as they were written. */
    Map<String, Table> tables() {
        return Collections.unmodifiableMap(new LinkedHashMap<>(tables));
    }

    /** Publishes a row for each estimate of each table whose error is known. */
    void budget() {
        List<String> columns = Stream.concat(
                        Stream.of("table", "row", "column"),
                        Stream.of(ErrorKind.values()).map(ErrorKind::toString))
                .toList();
        file(
                BUDGET + ".csv",
                Csv.of(columns, tables.entrySet().stream().flatMap(table -> budget(table.getKey(), table.getValue()))));
    }

    private static Stream<List<Cell>> budget(String file, Table table) {
        List<Column> results = table.columns(Column.Role.RESULT);
        return table.read().stream().mapMulti((row, rows) -> {
            for (Column column : results) {
                if (row.cell(column.name()) instanceof Cell.Estimated cell
                        && !Double.isNaN(cell.errors().total())) {
                    rows.accept(Stream.concat(
                                    Stream.of(Cell.of(file), Cell.of(row.index()), Cell.of(column.name())),
                                    Stream.of(ErrorKind.values())
                                            .map(kind -> Cell.of(cell.errors().part(kind))))
                            .toList());
                }
            }
        });
    }
}
