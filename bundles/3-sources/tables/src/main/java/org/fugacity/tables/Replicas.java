package org.fugacity.tables;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.fugacity.api.InputException;
import org.fugacity.numerics.Basis;
import org.fugacity.numerics.ErrorKind;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Origin;
import org.fugacity.numerics.Powers;
import org.fugacity.text.table.NamedColumns;
import org.fugacity.text.table.Row;
import org.fugacity.text.table.TableReader;

/** Replicas by ensemble, term and origin, from a file shaped like replicas.csv. One that does not fit its table is refused. */
final class Replicas {
    private static final int HIGHEST_NUMBER = 10_000_000;
    private static final int FEW = 8;
    private static final String REMEDY =
            "Copy both files again. To do without the replicas, give the source the setting 'replicas: false'.";

    /** The ensemble is empty in a file without names. */
    private record Key(String ensemble, Term term) {}

    /** An origin as the file has it. Older files give no kind. */
    private record Source(String name, Optional<ErrorKind> kind) {}

    private final Path file;
    private final Basis basis;
    private final boolean named;

    /** Whether a run wrote it, which gives replicas of all that has an error. */
    private final boolean complete;

    private final Map<Key, Map<Source, SortedMap<Integer, Double>>> values = new LinkedHashMap<>();

    /** The replicas' numbers in each origin. Terms are correlated through them, so all must have the same. */
    private final Map<Source, Set<Integer>> numbers = new HashMap<>();

    private final Map<Source, List<Double>> allOfOrigin = new HashMap<>();
    private final Map<Source, Origin> origins = new HashMap<>();
    private final List<String> ensembles = new ArrayList<>();

    /** @param byName whether the table of values names its ensembles */
    private Replicas(Path file, Basis basis, boolean byName) {
        this.file = file;
        this.basis = basis;
        TableReader table = TableReader.open(
                TableReader.small(file),
                new NamedColumns(
                        LongRows.key(basis, "replica"), List.of("ensemble", "origin", "kind", "t_derivative")));
        named = byName && table.columns().contains("ensemble");
        complete = table.columns().contains("origin");
        table.forEachWholeRow(this::add);
    }

    /** From the table's own file of replicas, or for coefficients from replicas.csv. */
    static Optional<Replicas> beside(Path table, Basis basis, boolean byName) {
        Path own =
                table.resolveSibling(String.valueOf(table.getFileName()).replaceFirst("(\\.[^.]*)?$", "-replicas.csv"));
        Path file = basis != Basis.LIGHT_HEAVY || Files.exists(own) ? own : table.resolveSibling("replicas.csv");
        return Files.exists(file) ? Optional.of(new Replicas(file, basis, byName)) : Optional.empty();
    }

    /** Empty if the file has no replicas of this term. */
    Optional<Estimate> estimate(String ensemble, Term term, Given given) {
        var replicas = new TreeMap<Origin, double[]>();
        values.getOrDefault(new Key(named ? ensemble : "", term), Map.of()).forEach((source, byNumber) -> {
            if (byNumber.size() != count(source)) {
                throw new InputException(
                        file,
                        "has " + byNumber.size() + " replicas of " + term
                                + (source.name.isEmpty() ? "" : " from " + source.name) + ", but " + count(source)
                                + " of other terms.",
                        REMEDY);
            }
            replicas.put(
                    origins.computeIfAbsent(source, this::origin),
                    unboxed(byNumber.values()).toArray());
        });
        if (replicas.isEmpty()) {
            return Optional.empty();
        }
        // A single configuration leaves replicas of its stated errors alone, and those are not its whole error.
        if (given.error().isEmpty() && complete && replicas.values().stream().allMatch(own -> own.length <= 2)) {
            replicas.put(Origin.input(given.origin()), new double[0]);
        }
        var estimate = new Estimate(given.value(), replicas);
        if (contradicts(estimate, given.error())) {
            throw given.row().problem(term + " disagrees with its replicas in " + file + ".", REMEDY);
        }
        return Optional.of(estimate);
    }

    /**
     * Refuses where this file or its table ends before the other.
     *
     * @param names the table's ensembles in their order
     */
    void refuseIfCut(TableEnsemble ensemble, List<String> names, int order) {
        String own = named ? ensemble.name() : "";
        int position = named ? names.indexOf(own) : 0;
        int end = ensembles.isEmpty() ? -1 : named ? names.indexOf(ensembles.get(ensembles.size() - 1)) : 0;
        boolean mayBeCut = complete && position >= end && (end >= 0 || ensembles.isEmpty());
        Map<Term, Given> terms = ensemble.terms();
        Optional<Term> lost = Optional.empty();
        for (Map.Entry<Term, Given> stated : terms.entrySet()) {
            if (values.containsKey(new Key(own, stated.getKey()))) {
                lost = Optional.empty();
            } else if (lost.isEmpty() && stated.getValue().error().orElse(0) > 0) {
                lost = Optional.of(stated.getKey());
            }
        }
        if (mayBeCut && lost.isPresent()) {
            throw new InputException(
                    file,
                    "ends before the replicas of " + lost.get() + ofEnsemble(own) + ", so it seems to be cut short.",
                    REMEDY);
        }
        if (complete && position == names.size() - 1) {
            values.forEach((key, byOrigin) -> {
                boolean known = byOrigin.values().stream()
                        .flatMap(byNumber -> byNumber.values().stream())
                        .noneMatch(value -> value.isNaN());
                if (key.ensemble.equals(own)
                        && key.term.powers().order() <= order
                        && known
                        && !terms.containsKey(key.term)) {
                    throw new InputException(
                            file,
                            "has replicas of " + key.term + ofEnsemble(own)
                                    + ", which the table beside it lacks, so that seems to be cut short.",
                            REMEDY);
                }
            });
        }
    }

    boolean has(String ensemble) {
        return ensembles.contains(ensemble);
    }

    /** How many replicas an ensemble has of its own origin, which has its name. */
    int count(String ensemble) {
        return Math.max(
                count(new Source(ensemble, Optional.empty())),
                count(new Source(ensemble, Optional.of(ErrorKind.STATISTICS))));
    }

    private int count(Source source) {
        return numbers.getOrDefault(source, Set.of()).size();
    }

    private static String ofEnsemble(String name) {
        return name.isEmpty() ? "" : " of " + name;
    }

    /**
     * Whether the error is not that of the replicas, with or without systematics, or the value lies far from them. A few
     * replicas may by chance be much closer to each other than to their value, so of those an error to the last digit is proof enough.
     */
    private static boolean contradicts(Estimate estimate, OptionalDouble stated) {
        double error = estimate.error().orElse(Double.NaN);
        double slack = 1e-9 * (1 + Math.abs(estimate.value()));
        double gap = Stream.of(estimate, estimate.measured())
                .mapToDouble(part -> part.error().orElse(Double.NaN))
                .map(own -> Math.max(0, Math.abs(own - stated.orElse(own)) - slack) / (own + Double.MIN_NORMAL))
                .min()
                .orElseThrow();
        return gap > Stated.ROUNDING
                || estimate.origins().stream()
                        .map(estimate::replicas)
                        .filter(replicas -> gap > 0 || replicas.length > FEW)
                        .anyMatch(
                                replicas -> Math.abs(StatUtils.mean(replicas) - estimate.value()) > 2 * error + slack);
    }

    /**
     * An ensemble's tag comes from its replicas of chi_2^S, which are the same in all of a run's tables. Another
     * origin's comes from all that the file has of it. A scale is the same in every run, and needs none.
     */
    private Origin origin(Source source) {
        String name = source.name;
        if (!Origins.isTagged(name) && !source.kind.equals(Optional.of(ErrorKind.SCALE))) {
            Term strange = new Term(Basis.LIGHT_HEAVY, false, Powers.of(0, 2))
                    .in(basis)
                    .orElseThrow();
            SortedMap<Integer, Double> own = values.getOrDefault(new Key(named ? name : "", strange), Map.of())
                    .get(source);
            name += Origins.tag(unboxed(own != null ? own.values() : allOfOrigin.getOrDefault(source, List.of())));
        }
        return source.kind.isPresent() ? new Origin(source.kind.get(), name) : Origins.unmarked(name, count(source));
    }

    private static DoubleStream unboxed(Collection<Double> values) {
        return values.stream().mapToDouble(Double::doubleValue);
    }

    private void add(Row row) {
        String ensemble = named ? row.text("ensemble") : "";
        if (ensembles.isEmpty() || !ensembles.get(ensembles.size() - 1).equals(ensemble)) {
            ensembles.add(ensemble);
        }
        var source = new Source(row.text("origin").isEmpty() ? ensemble : row.text("origin"), kind(row));
        int number = row.whole("replica", 0, HIGHEST_NUMBER);
        numbers.computeIfAbsent(source, unused -> new HashSet<>()).add(number);
        LongRows.terms(basis, row).forEach((column, term) -> {
            Double value = row.isBlank(column) ? Double.NaN : row.number(column) / term.normalisation();
            allOfOrigin.computeIfAbsent(source, unused -> new ArrayList<>()).add(value);
            Map<Source, SortedMap<Integer, Double>> byOrigin =
                    values.computeIfAbsent(new Key(ensemble, term), unused -> new HashMap<>());
            if (byOrigin.computeIfAbsent(source, unused -> new TreeMap<>()).put(number, value) != null) {
                throw row.problem(
                        "replica " + number + " of " + term + " is there twice.",
                        "Remove one; if they belong to two ensembles, name these in both tables.");
            }
        });
    }

    private static Optional<ErrorKind> kind(Row row) {
        String text = row.text("kind");
        return text.isEmpty()
                ? Optional.empty()
                : Optional.of(Arrays.stream(ErrorKind.values())
                        .filter(kind -> kind.name().equalsIgnoreCase(text))
                        .findAny()
                        .orElseThrow(() -> row.bad(
                                "kind", "is not known", "Give one of " + Arrays.toString(ErrorKind.values()) + ".")));
    }
}
