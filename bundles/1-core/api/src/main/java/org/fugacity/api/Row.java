package org.fugacity.api;

/** A row of a table. A column that the table lacks reads as empty. */
public record Row(Table table, int index) {
    public Cell cell(String column) {
        int place = table.columns().indexOf(column);
        return place < 0 ? Cell.empty() : table.rows().get(index).get(place);
    }

    public String text(String column) {
        return cell(column).toString();
    }

    /** NaN if the cell holds no number. */
    public double number(String column) {
        return cell(column).number().orElse(Double.NaN);
    }

    /** NaN if it or the value is unknown, and zero for a plain number that has no column of errors. */
    public double error(String column) {
        Cell cell = cell(column);
        if (cell instanceof Cell.Estimated estimate) {
            return estimate.errors().total();
        }
        String twin = table.column(column).errorName();
        return cell.number().isEmpty() ? Double.NaN : table.columns().contains(twin) ? number(twin) : 0;
    }

    /** A row without a status is {@code ok}. */
    public String status() {
        return table.meanings().values().stream()
                .filter(column -> column.role() == Column.Role.STATUS)
                .map(column -> text(column.name()))
                .filter(status -> !status.isEmpty())
                .findAny()
                .orElse("ok");
    }

    public boolean isOk() {
        return status().equals("ok");
    }

    @Override
    public String toString() {
        return table.rows().get(index).toString();
    }
}
