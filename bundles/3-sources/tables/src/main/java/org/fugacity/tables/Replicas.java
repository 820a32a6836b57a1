package org.fugacity.tables;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.fugacity.api.InputException;
import org.fugacity.numerics.ErrorKind;
import org.fugacity.numerics.Origin;
import org.fugacity.numerics.Powers;
import org.fugacity.text.table.NamedColumns;
import org.fugacity.text.table.Row;
import org.fugacity.text.table.TableReader;

/** Jackknife replicas by ensemble, term and origin, from a file shaped like replicas.csv. */
final class Replicas {
    private static final int HIGHEST_NUMBER = 10_000_000;

    /** The ensemble is empty in a file without names. */
    private record Key(String ensemble, Term term) {}

    private final Path file;
    private final Term strangeSusceptibility;
    private final boolean named;
    private final Map<Key, Map<String, SortedMap<Integer, Double>>> values = new HashMap<>();
    /** The replicas' numbers in each origin. Terms are correlated through them, so all must have the same. */
    private final Map<String, Set<Integer>> numbers = new HashMap<>();

    private final Map<String, List<Double>> allOfOrigin = new HashMap<>();
    private final Map<String, String> tagged = new HashMap<>();

    /** @param byName whether the table of values names its ensembles */
    private Replicas(Path file, Basis basis, boolean byName) {
        this.file = file;
        strangeSusceptibility =
                new Term(Basis.LIGHT_HEAVY, false, Powers.of(0, 2)).in(basis).orElseThrow();
        TableReader table = TableReader.open(
                file, new NamedColumns(basis.key("replica"), List.of("ensemble", "origin", "t_derivative")));
        named = byName && table.columns().contains("ensemble");
        table.forEachWholeRow(row -> add(row, basis));
    }

    /** From the table's own file of replicas, or for coefficients from replicas.csv. */
    static Optional<Replicas> beside(Path table, Basis basis, boolean byName) {
        Path own =
                table.resolveSibling(String.valueOf(table.getFileName()).replaceFirst("(\\.[^.]*)?$", "-replicas.csv"));
        Path file = basis != Basis.LIGHT_HEAVY || Files.exists(own) ? own : table.resolveSibling("replicas.csv");
        return Files.exists(file) ? Optional.of(new Replicas(file, basis, byName)) : Optional.empty();
    }

    /** The Taylor coefficient's, by tagged origin. Empty if the file has none of this term. */
    Map<Origin, double[]> of(String ensemble, Term term) {
        var replicas = new TreeMap<Origin, double[]>();
        values.getOrDefault(new Key(named ? ensemble : "", term), Map.of()).forEach((origin, byNumber) -> {
            int all = count(origin);
            if (byNumber.size() != all) {
                throw new InputException(
                        file,
                        "has " + byNumber.size() + " replicas of " + term + (origin.isEmpty() ? "" : " from " + origin)
                                + ", but " + all + " of other terms.",
                        "Copy the file again, or do without it by the source's setting 'replicas: false'.");
            }
            replicas.put(
                    new Origin(kind(origin), tagged.computeIfAbsent(origin, this::withTag)),
                    unboxed(byNumber.values()).toArray());
        });
        return replicas;
    }

    /** A stated error has two replicas, and the continuum limit marks its own by name. */
    private ErrorKind kind(String origin) {
        if (origin.startsWith("systematic: continuum")) {
            return ErrorKind.CONTINUUM;
        }
        boolean ensemble = values.keySet().stream().anyMatch(key -> key.ensemble.equals(origin));
        return ensemble || count(origin) != 2 ? ErrorKind.STATISTICS : ErrorKind.INPUT;
    }

    /** How many replicas an origin has. An ensemble's own origin has its name. */
    int count(String origin) {
        return numbers.getOrDefault(origin, Set.of()).size();
    }

    /**
     * An ensemble's tag comes from its replicas of chi_2^S, which are the same in all of a run's tables. Another
     * origin's comes from all that the file has of it.
     */
    private String withTag(String origin) {
        if (Origins.isTagged(origin)) {
            return origin;
        }
        SortedMap<Integer, Double> own = values.getOrDefault(
                        new Key(named ? origin : "", strangeSusceptibility), Map.of())
                .get(origin);
        return origin + Origins.tag(unboxed(own != null ? own.values() : allOfOrigin.getOrDefault(origin, List.of())));
    }

    private static DoubleStream unboxed(Collection<Double> values) {
        return values.stream().mapToDouble(Double::doubleValue);
    }

    private void add(Row row, Basis basis) {
        String ensemble = named ? row.text("ensemble") : "";
        String origin = row.text("origin").isEmpty() ? ensemble : row.text("origin");
        int number = row.whole("replica", 0, HIGHEST_NUMBER);
        numbers.computeIfAbsent(origin, unused -> new HashSet<>()).add(number);
        basis.terms(row).forEach((column, term) -> {
            Double value = row.isBlank(column) ? Double.NaN : row.number(column) / term.normalisation();
            allOfOrigin.computeIfAbsent(origin, unused -> new ArrayList<>()).add(value);
            Map<String, SortedMap<Integer, Double>> byOrigin =
                    values.computeIfAbsent(new Key(ensemble, term), unused -> new HashMap<>());
            if (byOrigin.computeIfAbsent(origin, unused -> new TreeMap<>()).put(number, value) != null) {
                throw row.problem(
                        "replica " + number + " of " + term + " is there twice.",
                        "Remove one; if they belong to two ensembles, name these in both tables.");
            }
        });
    }
}
