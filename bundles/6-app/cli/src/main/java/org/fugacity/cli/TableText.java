package org.fugacity.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.fugacity.api.Cell;
import org.fugacity.api.Table;
import org.fugacity.text.NumberText;

/** A table as aligned columns, for people. The CSV files have the full precision. */
final class TableText {
    private static final String ERROR = "_error";
    private static final String GAP = "  ";

    private TableText() {}

    static String of(Table table) {
        var lines = new ArrayList<StringBuilder>();
        for (int line = 0; line <= table.rows().size(); line++) {
            lines.add(new StringBuilder());
        }
        for (String column : table.columns()) {
            if (table.columns().stream().noneMatch(value -> column.equals(errorColumn(value)))) {
                append(table, column, lines);
            }
        }
        return lines.stream().map(line -> line.toString().stripTrailing()).collect(Collectors.joining("\n"));
    }

    private static String errorColumn(String column) {
        return column.equals("value") ? "error" : column + ERROR;
    }

    private static void append(Table table, String column, List<StringBuilder> lines) {
        var texts = new ArrayList<>(List.of(column));
        boolean numeric = false;
        boolean hasErrors = table.columns().contains(errorColumn(column));
        for (int row = 0; row < table.rows().size(); row++) {
            Cell cell = table.cell(row, column);
            numeric |= cell.number().isPresent();
            texts.add(text(cell, hasErrors ? table.cell(row, errorColumn(column)) : Cell.empty()));
        }
        int width = texts.stream().mapToInt(String::length).max().orElseThrow();
        for (int line = 0; line < texts.size(); line++) {
            String text = texts.get(line);
            String padding = " ".repeat(width - text.length());
            lines.get(line).append(numeric ? padding + text : text + padding).append(GAP);
        }
    }

    private static String text(Cell cell, Cell errorCell) {
        if (cell instanceof Cell.Empty) {
            return "-";
        }
        double value = cell.number().orElse(Double.NaN);
        double error = errorCell.number().orElse(0);
        if (Double.isFinite(value) && error > 0 && Double.isFinite(error)) {
            return NumberText.withError(value, error);
        }
        return cell instanceof Cell.Real && Double.isFinite(value) ? NumberText.plain(value, 7) : cell.toString();
    }
}
