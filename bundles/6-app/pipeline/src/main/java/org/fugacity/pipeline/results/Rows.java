package org.fugacity.pipeline.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.fugacity.api.Cell;
import org.fugacity.api.Table;

/** Builds tables. */
public final class Rows {
    private Rows() {}

    /** Stacks tables, matching their columns by name. */
    static Table stack(List<Table> tables) {
        List<String> columns = tables.stream()
                .flatMap(table -> table.columns().stream())
                .distinct()
                .toList();
        var rows = new ArrayList<List<Cell>>();
        for (Table table : tables) {
            for (List<Cell> row : table.rows()) {
                rows.add(columns.stream()
                        .map(table.columns()::indexOf)
                        .map(index -> index < 0 ? Cell.empty() : row.get(index))
                        .toList());
            }
        }
        return new Table(columns, rows);
    }

    /** The table with a first column that names an ensemble. */
    static Table ofEnsemble(String name, Table table) {
        return new Table(
                Stream.concat(Stream.of("ensemble"), table.columns().stream()).toList(),
                table.rows().stream()
                        .map(row -> Stream.concat(Stream.of(Cell.of(name)), row.stream())
                                .toList())
                        .toList());
    }

    /** The column names of a header line. */
    public static List<String> columns(String header) {
        return List.of(header.split(","));
    }

    static <T> Cell whole(Optional<T> source, ToIntFunction<T> part) {
        return source.map(found -> Cell.of(part.applyAsInt(found))).orElse(Cell.empty());
    }

    static Cell text(Optional<?> value) {
        return value.map(found -> Cell.of(found.toString())).orElse(Cell.empty());
    }
}
