package org.fugacity.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.fugacity.api.InputException;
import org.fugacity.numerics.Basis;
import org.fugacity.numerics.Powers;
import org.fugacity.text.Written;
import org.fugacity.text.table.Header;
import org.fugacity.text.table.Heading;
import org.fugacity.text.table.NamedColumns;
import org.fugacity.text.table.Row;

/** A table with a row for each term, shaped like coefficients.csv, cumulants.csv or cumulants-uds.csv. */
final class LongRows implements RowFormat {
    private static final List<Basis> BASES = List.of(Basis.LIGHT_HEAVY, Basis.CHARGES, Basis.FLAVOURS);
    private static final int HIGHEST_POWER = 99;

    static final NamedColumns KIND = new NamedColumns(
            BASES.stream().map(basis -> key(basis)).toList(),
            List.of(
                    "ensemble",
                    "temperature",
                    "error",
                    "t_derivative",
                    "t_derivative_error",
                    "noise_share",
                    "errors",
                    "fitted",
                    ScanNames.COLUMN),
            Map.of("T", "temperature", "temp", "temperature", "err", "error"));

    private final Header header;
    private final List<String> names;
    private final Basis basis;

    LongRows(Header header, List<String> names, BiFunction<String, String, InputException> refusal) {
        this.header = header;
        this.names = names;
        basis = BASES.stream()
                .filter(own -> names.containsAll(key(own)))
                .findFirst()
                .orElseThrow();
        for (Heading heading : header.headings()) {
            if (KIND.reads(heading) && heading.hasDimension() && !Keys.isTemperature(heading)) {
                throw refusal.apply("the column " + heading + " has a unit.", "Give the terms in powers of T.");
            }
        }
    }

    /** The columns that say which term a row is, and its value. */
    static List<String> key(Basis basis, String... more) {
        return Stream.of(
                        basis == Basis.LIGHT_HEAVY ? List.of("coefficient") : List.<String>of(),
                        powerColumns(basis),
                        List.of("value"),
                        List.of(more))
                .flatMap(List::stream)
                .toList();
    }

    /** The terms that a row gives, by the column of their value. A row of cumulants may give two. */
    static Map<String, Term> terms(Basis basis, Row row) {
        Powers powers = Powers.of(powerColumns(basis).stream()
                .mapToInt(column -> row.whole(column, 0, HIGHEST_POWER))
                .toArray());
        if (basis != Basis.LIGHT_HEAVY) {
            var terms = new TreeMap<>(Map.of("value", new Term(basis, false, powers)));
            if (!row.isBlank("t_derivative")) {
                terms.put("t_derivative", new Term(basis, true, powers));
            }
            return terms;
        }
        String letter = row.text("coefficient").toLowerCase(Locale.ROOT);
        if (!letter.equals("c") && !letter.equals("b")) {
            throw row.bad(
                    "coefficient", "is neither c nor b", "Write c for the pressure, b for the interaction measure.");
        }
        return Map.of("value", new Term(basis, letter.equals("b"), powers));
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
            terms(basis, row).forEach((column, term) -> {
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

    private static List<String> powerColumns(Basis basis) {
        return switch (basis) {
            case CHARGES -> List.of("b", "q", "s");
            case FLAVOURS -> List.of("u", "d", "s");
            default -> List.of("n", "m");
        };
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
