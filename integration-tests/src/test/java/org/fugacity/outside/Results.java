package org.fugacity.outside;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fugacity.testing.TestData;
import org.jspecify.annotations.Nullable;

/** An output folder, read as a user's script would. */
record Results(Path folder) {
    /** The columns that say which row this is. */
    private static final List<String> KEYS = List.of(
            "ensemble",
            "configuration",
            "flavour",
            "observable",
            "order",
            "coefficient",
            "n",
            "m",
            "b",
            "q",
            "s",
            "entropy_per_baryon");

    /** These record how the work went, not what came of it. */
    private static final Set<String> LOGS = Set.of("work.csv");

    List<Map<String, String>> rows(String table) {
        return TestData.csv(folder.resolve(table + ".csv"));
    }

    static double number(Map<String, String> row, String column) {
        assertTrue(row.containsKey(column), column);
        return Double.parseDouble(row.get(column));
    }

    Set<String> values(String table, String column) {
        return rows(table).stream().map(row -> row.get(column)).collect(Collectors.toSet());
    }

    /** A count at the top of run.json. */
    int count(String key) {
        Matcher found =
                Pattern.compile("(?m)^  \"" + key + "\" ?: (\\d+)").matcher(Disk.read(folder.resolve("run.json")));
        assertTrue(found.find(), key);
        return Integer.parseInt(found.group(1));
    }

    List<String> tables() {
        return Disk.files(folder).stream()
                .map(file -> folder.relativize(file).toString())
                .filter(name -> name.matches("[^/]+\\.csv") && !LOGS.contains(name))
                .toList();
    }

    /** Every table, byte for byte. */
    void assertIdenticalTo(Results expected) {
        assertTrue(
                expected.tables().contains("coefficients.csv"),
                expected.tables().toString());
        assertEquals(expected.tables(), tables());
        for (String table : tables()) {
            assertEquals(Disk.read(expected.folder.resolve(table)), Disk.read(folder.resolve(table)), table);
        }
    }

    /** Each expected row must be there, with every number within tolerance x (|expected| + 0.001). */
    void assertContains(Results expected, String table, double tolerance) {
        Map<List<String>, Map<String, String>> found = byKey(table);
        assertFalse(expected.rows(table).isEmpty(), table);
        expected.byKey(table).forEach((key, row) -> {
            Map<String, String> twin = found.get(key);
            assertNotNull(twin, () -> table + " has no row " + key);
            row.forEach((column, value) -> {
                String where = table + " " + key + " " + column + ": expected " + value + ", found " + twin.get(column);
                if (!value.equals(twin.get(column))) {
                    assertTrue(isNumber(value) && isNumber(twin.get(column)), where);
                    assertTrue(
                            TestData.deviation(Double.parseDouble(value), Double.parseDouble(twin.get(column)))
                                    <= tolerance,
                            where);
                }
            });
        });
    }

    Map<List<String>, Map<String, String>> byKey(String table) {
        return rows(table).stream().collect(Collectors.toMap(Results::key, row -> row));
    }

    private static List<String> key(Map<String, String> row) {
        // Along an isentrope, mu_light is a result.
        Stream<String> columns = row.containsKey("entropy_per_baryon")
                ? KEYS.stream()
                : Stream.concat(KEYS.stream(), Stream.of("mu_light"));
        return columns.filter(row::containsKey)
                .map(row::get)
                .map(value -> isNumber(value) ? Double.valueOf(value).toString() : value)
                .toList();
    }

    private static boolean isNumber(@Nullable String text) {
        return text != null && text.matches("-?\\d+(\\.\\d+)?([eE][-+]?\\d+)?");
    }
}
