package org.fugacity.report.data;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fugacity.api.Cell;
import org.fugacity.api.Table;
import org.fugacity.numerics.Estimate;

/** A row of a result table. A column that it lacks reads as empty. */
public record Row(Map<String, Cell> cells) {
    public static final Row EMPTY = new Row(Map.of());

    public static List<Row> of(Table table) {
        var rows = new ArrayList<Row>();
        for (List<Cell> values : table.rows()) {
            var cells = new HashMap<String, Cell>();
            for (int column = 0; column < values.size(); column++) {
                cells.put(table.columns().get(column), values.get(column));
            }
            rows.add(new Row(cells));
        }
        return rows;
    }

    public String text(String column) {
        return cell(column).toString();
    }

    /** NaN if the cell holds no number. */
    public double number(String column) {
        return cell(column).number().orElse(Double.NaN);
    }

    /** The error that goes with a column: NaN if it is unknown, and zero in a table of exact numbers, which has no such column. */
    public double error(String column) {
        return cells.containsKey(errorColumn(column)) ? number(errorColumn(column)) : 0;
    }

    /** Whether the column is one that the user chose, as a chemical potential of a scan is, and not a result. */
    boolean isChosen(String column) {
        return !Double.isNaN(number(column)) && !cells.containsKey(errorColumn(column));
    }

    /** Whether the row has no status, or the status ok. */
    public boolean isOk() {
        return text("status").isEmpty() || text("status").equals("ok");
    }

    public Row with(String column, Cell cell) {
        var more = new HashMap<>(cells);
        more.put(column, cell);
        return new Row(more);
    }

    public Row with(String column, Estimate estimate) {
        return with(column, Cell.of(estimate.value())).with(errorColumn(column), Cell.of(estimate.error()));
    }

    private String errorColumn(String column) {
        return column.equals("value") && !cells.containsKey("value_error") ? "error" : column + "_error";
    }

    private Cell cell(String column) {
        return cells.getOrDefault(column, Cell.empty());
    }
}
