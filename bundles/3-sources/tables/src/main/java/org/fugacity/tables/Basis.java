package org.fugacity.tables;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.fugacity.numerics.Powers;
import org.fugacity.text.table.Row;

/** The chemical potentials in which a table's series is written, known by the columns of their powers. */
enum Basis {
    LIGHT_HEAVY("n", "m"),
    CHARGES("b", "q", "s"),
    FLAVOURS("u", "d", "s");

    private static final int HIGHEST_POWER = 99;

    private final String columns;

    Basis(String... columns) {
        this.columns = String.join(",", columns);
    }

    static Basis of(List<String> columns) {
        return Arrays.stream(values())
                .filter(basis -> columns.containsAll(basis.columns()))
                .findFirst()
                .orElseThrow();
    }

    List<String> columns() {
        return List.of(columns.split(","));
    }

    /** The columns that say which term a row is, and its value. */
    List<String> key(String... more) {
        return Stream.of(
                        this == LIGHT_HEAVY ? List.of("coefficient") : List.<String>of(),
                        columns(),
                        List.of("value"),
                        List.of(more))
                .flatMap(List::stream)
                .toList();
    }

    Powers powers(Row row) {
        return Powers.of(columns().stream()
                .mapToInt(column -> row.whole(column, 0, HIGHEST_POWER))
                .toArray());
    }

    /** The terms that a row gives, by the column of their value. A row of cumulants may give two. */
    Map<String, Term> terms(Row row) {
        Powers powers = powers(row);
        if (this != LIGHT_HEAVY) {
            var terms = new TreeMap<>(Map.of("value", new Term(this, false, powers)));
            if (!row.isBlank("t_derivative")) {
                terms.put("t_derivative", new Term(this, true, powers));
            }
            return terms;
        }
        String letter = row.text("coefficient").toLowerCase(Locale.ROOT);
        if (!letter.equals("c") && !letter.equals("b")) {
            throw row.bad(
                    "coefficient", "is neither c nor b", "Write c for the pressure, b for the interaction measure.");
        }
        return Map.of("value", new Term(this, letter.equals("b"), powers));
    }
}
