package org.fugacity.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.fugacity.api.InputException;
import org.fugacity.text.Written;
import org.fugacity.text.table.Header;
import org.fugacity.text.table.Heading;
import org.fugacity.text.table.NamedColumns;
import org.fugacity.text.table.Row;

/** A table with a row for each term, shaped like coefficients.csv, cumulants.csv or cumulants-uds.csv. */
final class LongRows implements RowFormat {
    static final NamedColumns KIND = new NamedColumns(
            Arrays.stream(Basis.values()).map(Basis::key).toList(),
            List.of("ensemble", "temperature", "error", "t_derivative", "t_derivative_error", "noise_share", "errors"),
            Map.of("T", "temperature", "temp", "temperature", "err", "error"));

    private final Header header;
    private final List<String> names;
    private final Basis basis;

    LongRows(Header header, List<String> names, BiFunction<String, String, InputException> refusal) {
        this.header = header;
        this.names = names;
        basis = Basis.of(names);
        for (Heading heading : header.headings()) {
            if (KIND.reads(heading) && heading.hasDimension() && !Keys.isTemperature(heading)) {
                throw refusal.apply("the column " + heading + " has a unit.", "Give the terms in powers of T.");
            }
        }
    }

    @Override
    public List<String> columns() {
        return names;
    }

    @Override
    public Optional<Basis> basis() {
        return Optional.of(basis);
    }

    @Override
    public List<Stated> read(List<Row> rows) {
        boolean errorsInValues = rows.stream().anyMatch(row -> hasError(row, "value"));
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
    public double temperatureError(Row row) {
        Written temperature = row.written(Keys.TEMPERATURE);
        return temperature.error().orElse(0) / temperature.value();
    }

    @Override
    public List<String> leftOut(Predicate<Quantity> taken) {
        return KIND.leftOut(header).stream()
                .filter(heading -> Keys.name(Heading.of(heading)).isEmpty())
                .toList();
    }

    private static boolean hasError(Row row, String column) {
        return !row.isBlank(column) && row.written(column).error().isPresent();
    }

    private static OptionalDouble error(Row row, String column, String errorColumn, boolean errorsInValues) {
        if (!row.isBlank(errorColumn)) {
            return OptionalDouble.of(row.error(errorColumn));
        }
        if (hasError(row, column)) {
            return OptionalDouble.empty();
        }
        row.require(errorColumn);
        // Among values with brackets, a plain one is exact.
        return errorsInValues && !row.has(errorColumn) ? OptionalDouble.of(0) : OptionalDouble.empty();
    }
}
