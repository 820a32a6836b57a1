package org.fugacity.api;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * An immutable result: written as CSV, shown in the shell, drawn by the report. Columns are read by name.
 *
 * @param rows a {@link LazyList} is kept as it is, and so are the tables made from it
 * @param meanings what the columns hold, as far as that is known, by name
 */
public record Table(List<String> columns, List<List<Cell>> rows, Map<String, Column> meanings) {
    public Table {
        columns = List.copyOf(columns);
        meanings = Map.copyOf(meanings);
        if (!(rows instanceof LazyList)) {
            rows = rows.stream().map(List::copyOf).toList();
            for (List<Cell> row : rows) {
                if (row.size() != columns.size()) {
                    throw new IllegalArgumentException("the row " + row + " does not fit the columns " + columns);
                }
            }
        }
    }

    /** Of which it is known only which columns hold estimates. */
    public Table(List<String> columns, List<List<Cell>> rows) {
        this(columns, rows, estimated(columns, rows));
    }

    private static Map<String, Column> estimated(List<String> columns, List<List<Cell>> rows) {
        var meanings = new HashMap<String, Column>();
        for (List<Cell> row : rows) {
            for (int k = 0; k < Math.min(row.size(), columns.size()); k++) {
                if (row.get(k) instanceof Cell.Estimated) {
                    meanings.computeIfAbsent(
                            columns.get(k), name -> Column.named(name).as(Column.Role.RESULT));
                }
            }
        }
        return meanings;
    }

    public Cell cell(int row, String column) {
        int index = columns.indexOf(column);
        if (index < 0) {
            throw new IllegalArgumentException("no column " + column + " among " + columns);
        }
        return rows.get(row).get(index);
    }

    public Column column(String name) {
        Column meaning = meanings.get(name);
        return meaning == null ? Column.named(name) : meaning;
    }

    public List<Column> columns(Column.Role role) {
        return columns.stream()
                .map(this::column)
                .filter(column -> column.role() == role)
                .toList();
    }

    /** The rows, to be read by the names of the columns. */
    public List<Row> read() {
        return LazyList.of(rows.size(), index -> new Row(this, index));
    }

    public Table where(Predicate<Row> wanted) {
        List<Row> kept = LazyList.filter(read(), wanted);
        return new Table(columns, alike(LazyList.map(kept, row -> rows.get(row.index()))), meanings);
    }

    private List<List<Cell>> alike(List<List<Cell>> lazy) {
        return rows instanceof LazyList ? lazy : List.copyOf(lazy);
    }

    /** With this column at the end, or in the place of its namesake. */
    public Table with(Column column, Function<Row, Cell> cells) {
        int place = columns.indexOf(column.name());
        var described = new HashMap<>(meanings);
        described.put(column.name(), column);
        return new Table(
                put(columns, place, column.name()),
                alike(LazyList.map(read(), row -> put(rows.get(row.index()), place, cells.apply(row)))),
                described);
    }

    private static <T> List<T> put(List<T> list, int place, T element) {
        var changed = new ArrayList<>(list);
        if (place < 0) {
            changed.add(element);
        } else {
            changed.set(place, element);
        }
        return changed;
    }

    /** As it is written: each result has a twin with its total error, which follows it unless the table has a place for it. */
    public Table withErrors() {
        var written = new ArrayList<String>();
        var resultByTwin = new HashMap<String, String>();
        for (String name : columns) {
            written.add(name);
            Column column = column(name);
            if (column.role() == Column.Role.RESULT) {
                resultByTwin.put(column.errorName(), name);
                if (!columns.contains(column.errorName())) {
                    written.add(column.errorName());
                }
            }
        }
        if (resultByTwin.isEmpty()) {
            return this;
        }
        Function<Row, List<Cell>> cells = row -> written.stream()
                .map(name -> resultByTwin.containsKey(name)
                        ? Cell.of(row.error(resultByTwin.getOrDefault(name, name)))
                        : row.cell(name))
                .toList();
        return new Table(written, alike(LazyList.map(read(), cells)), meanings);
    }
}
