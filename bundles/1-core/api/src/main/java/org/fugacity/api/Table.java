package org.fugacity.api;

import java.util.List;

/** An immutable result: written as CSV, shown in the shell, drawn by the report. Columns are read by name. */
public record Table(List<String> columns, List<List<Cell>> rows) {
    public Table {
        columns = List.copyOf(columns);
        rows = rows.stream().map(List::copyOf).toList();
        for (List<Cell> row : rows) {
            if (row.size() != columns.size()) {
                throw new IllegalArgumentException("the row " + row + " does not fit the columns " + columns);
            }
        }
    }

    public Cell cell(int row, String column) {
        int index = columns.indexOf(column);
        if (index < 0) {
            throw new IllegalArgumentException("no column " + column + " among " + columns);
        }
        return rows.get(row).get(index);
    }
}
