package org.fugacity.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;

/** A table with a row for each term, shaped like coefficients.csv, cumulants.csv or cumulants-uds.csv. */
final class LongRows implements RowFormat {
    static final NamedColumns KIND = new NamedColumns(
            Arrays.stream(Basis.values()).map(Basis::key).toList(),
            List.of("ensemble", "temperature", "error", "t_derivative", "t_derivative_error", "noise_share", "errors"));

    private final Header header;
    private final Basis basis;

    LongRows(TypedTable table) {
        table.check(KIND::reads);
        header = table.header();
        basis = Basis.of(table);
    }

    @Override
    public List<String> columns() {
        return header.names();
    }

    @Override
    public Optional<Basis> basis() {
        return Optional.of(basis);
    }

    @Override
    public List<Stated> read(List<Row> rows) {
        boolean errorsInValues = rows.stream().anyMatch(row -> NumberCells.hasError(row.text("value")));
        var numbers = new ArrayList<Stated>();
        for (Row row : rows) {
            basis.terms(row).forEach((column, term) -> {
                String errorColumn = column.equals("value") ? "error" : column + "_error";
                // A run writes an unknown term as a row with neither value nor error.
                if (!row.isBlank(column) || !row.isBlank(errorColumn) || row.endsBefore(column)) {
                    numbers.add(
                            Stated.of(Quantity.of(term), row, column, error(row, column, errorColumn, errorsInValues)));
                }
            });
        }
        return numbers;
    }

    @Override
    public List<String> leftOut(Predicate<Quantity> taken) {
        return KIND.leftOut(header);
    }

    private static OptionalDouble error(Row row, String column, String errorColumn, boolean errorsInValues) {
        if (!row.isBlank(errorColumn)) {
            return OptionalDouble.of(row.error(errorColumn));
        }
        if (NumberCells.hasError(row.text(column))) {
            return OptionalDouble.empty();
        }
        row.require(errorColumn);
        // Among values with brackets, a plain one is exact.
        return errorsInValues && !row.columns().contains(errorColumn) ? OptionalDouble.of(0) : OptionalDouble.empty();
    }
}
