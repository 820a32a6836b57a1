package org.fugacity.tables;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.fugacity.api.InputException;

/** One ensemble's jackknife replicas, by term and origin, from a file shaped like replicas.csv. */
final class Replicas {
    private static final int HIGHEST_NUMBER = 10_000_000;

    private final Path file;
    private final Map<Term, Map<String, SortedMap<Integer, Double>>> values = new HashMap<>();
    /** The replicas' numbers in each origin. Terms are correlated through them, so all must have the same. */
    private final Map<String, Set<Integer>> numbers = new HashMap<>();

    /**
     * Reads the file.
     *
     * @param ensemble whose rows are wanted; empty if the table of values names none
     * @param origin the name to use for an origin as the file has it
     */
    Replicas(Path file, Basis basis, String ensemble, UnaryOperator<String> origin) {
        this.file = file;
        var table = new TypedTable(
                file, new NamedColumns(List.of(basis.key("replica")), List.of("ensemble", "origin", "t_derivative")));
        table.forEachRow(row -> {
            if (ensemble.isEmpty()
                    || !table.has("ensemble")
                    || row.text("ensemble").equals(ensemble)) {
                add(row, basis, origin.apply(row.text("origin")));
            }
        });
    }

    /** Empty if the file has none of this term. */
    Map<String, double[]> of(Term term) {
        var replicas = new TreeMap<String, double[]>();
        values.getOrDefault(term, Map.of()).forEach((origin, byNumber) -> {
            int all = numbers.getOrDefault(origin, Set.of()).size();
            if (byNumber.size() != all) {
                throw new InputException(
                        file,
                        "has " + byNumber.size() + " replicas of " + term + " from " + origin + ", but " + all
                                + " of other terms.",
                        "Copy the file again, or do without it by the source's setting 'replicas: false'.");
            }
            replicas.put(
                    origin,
                    byNumber.values().stream()
                            .mapToDouble(value -> value / term.normalisation())
                            .toArray());
        });
        return replicas;
    }

    private void add(Row row, Basis basis, String origin) {
        int number = row.whole("replica", HIGHEST_NUMBER);
        numbers.computeIfAbsent(origin, unused -> new HashSet<>()).add(number);
        basis.terms(row).forEach((column, term) -> {
            SortedMap<Integer, Double> byNumber = values.computeIfAbsent(term, unused -> new HashMap<>())
                    .computeIfAbsent(origin, unused -> new TreeMap<>());
            if (byNumber.put(number, row.isBlank(column) ? Double.NaN : row.number(column)) != null) {
                throw row.problem(
                        "replica " + number + " of " + term + " is there twice.",
                        "Remove one; if they belong to two ensembles, name these in both tables.");
            }
        });
    }
}
