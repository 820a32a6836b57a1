package org.fugacity.tables;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fugacity.api.Cell;
import org.fugacity.api.InputException;
import org.fugacity.api.Notices;
import org.fugacity.api.source.SourceContext;
import org.fugacity.numerics.Estimate;
import org.fugacity.text.table.Row;

/** The files of one source, read once and sorted into ensembles: by name if they have names, or else by temperature. */
final class Tables {
    private static final int MAX_TEMPERATURES = 10_000;
    private static final int NAMES_SHOWN = 20;
    /** How far two temperatures may be apart, relatively, for both to mean the same. */
    private static final double SAME_TEMPERATURE = 1e-3;

    private final List<TableFile> files;
    private final Basis basis;
    private final Map<String, TableEnsemble> byName = new LinkedHashMap<>();
    private final NavigableMap<Double, TableEnsemble> byTemperature = new TreeMap<>();
    private final Map<String, Set<String>> spellings = new HashMap<>();
    private final Map<TableFile, Optional<Replicas>> replicas = new HashMap<>();
    private final Map<Term, Map<Double, Estimate>> derivatives = new HashMap<>();
    private int mostTerms;

    Tables(List<Path> paths, Renaming renaming, Notices notices) {
        files = TableFile.read(paths, renaming);
        basis = commonBasis();
        var rows = new LinkedHashMap<TableFile, List<Row>>();
        for (TableFile file : files) {
            file.tell(
                    quantity -> quantity.term().flatMap(term -> term.in(basis)).isPresent(), notices);
            rows.put(file, file.rowsAtZeroMu(notices));
        }
        boolean named = anyRowHas(rows, row -> !row.text("ensemble").isEmpty());
        if (!named && temperatureCount(rows) > 1) {
            rows.forEach(this::addByTemperature);
        } else {
            rows.forEach((file, ofFile) -> ofFile.forEach(row -> addByName(file, row, named)));
        }
    }

    Basis basis() {
        return basis;
    }

    Path firstPath() {
        return files.get(0).path();
    }

    /** The files' names, for messages. */
    @Override
    public String toString() {
        return files.stream()
                .map(file -> String.valueOf(file.path().getFileName()))
                .collect(Collectors.joining(" with "));
    }

    List<TableEnsemble> ensembles() {
        return byName.isEmpty() ? series() : List.copyOf(byName.values());
    }

    /** In rising temperature, if the table has several and no names; otherwise none. */
    List<TableEnsemble> series() {
        return List.copyOf(byTemperature.values());
    }

    /**
     * The rows for an ensemble of the pipeline.
     *
     * @param named its name in the table, if the pipeline gives one besides its own
     */
    TableEnsemble select(Optional<String> named, SourceContext context) {
        OptionalDouble wanted = context.parameters().temperature();
        if (!byTemperature.isEmpty()) {
            return wanted.stream()
                    .boxed()
                    .flatMap(temperature -> nearest(byTemperature, temperature).stream())
                    .map(byTemperature::get)
                    .findAny()
                    .orElseThrow(() -> new InputException(
                            firstPath(),
                            "has rows at " + byTemperature.size() + " temperatures, from "
                                    + Cell.of(byTemperature.firstKey()) + " to " + Cell.of(byTemperature.lastKey())
                                    + " MeV, but none at that of " + context.ensemble() + ".",
                            "Give the ensemble one of these temperatures in the pipeline, or none to take them all."));
        }
        TableEnsemble ensemble = byName.containsKey("") ? byName.get("") : byName(named, context);
        OptionalDouble found = ensemble.temperature();
        if (wanted.isPresent() && found.isPresent() && !same(found.getAsDouble(), wanted.getAsDouble())) {
            context.notices()
                    .warn(context.ensemble() + ": the pipeline's temperature, " + Cell.of(wanted) + " MeV, is not the "
                            + Cell.of(found) + " MeV of " + firstPath() + ".");
        }
        return ensemble;
    }

    /** Whether other temperatures of the series have more terms, as where joined files cover unlike ranges. */
    boolean isPartial(TableEnsemble ensemble) {
        if (mostTerms == 0) {
            mostTerms = byTemperature.values().stream()
                    .mapToInt(each -> each.terms().size())
                    .max()
                    .orElse(0);
        }
        return ensemble.terms().size() < mostTerms;
    }

    /** Those beside a long table. */
    Optional<Replicas> replicas(TableFile file) {
        return replicas.computeIfAbsent(
                file,
                unused -> file.format() instanceof LongRows
                        ? Replicas.beside(file.path(), basis, !byName.isEmpty() && !byName.containsKey(""))
                        : Optional.empty());
    }

    /** T d/dT of a term, from a smooth fit across the series. Empty if the term has too few temperatures. */
    Optional<Estimate> fittedDerivative(Term term, TableEnsemble ensemble) {
        return ensemble.temperature().stream()
                .boxed()
                .flatMap(temperature -> Stream.ofNullable(
                        derivatives.computeIfAbsent(term, this::fit).get(temperature)))
                .findAny();
    }

    private Map<Double, Estimate> fit(Term term) {
        var points = new ArrayList<SmoothCurve.Point>();
        byTemperature.forEach((temperature, ensemble) -> {
            TableEnsemble.Given given = ensemble.terms().get(term);
            if (given != null) {
                points.add(new SmoothCurve.Point(temperature, given.value(), given.error(), given.origin()));
            }
        });
        return SmoothCurve.derivatives(points, term.toString());
    }

    private Basis commonBasis() {
        List<TableFile> telling =
                files.stream().filter(file -> file.format().basis().isPresent()).toList();
        Optional<Basis> first =
                telling.stream().findFirst().flatMap(file -> file.format().basis());
        for (TableFile file : telling) {
            if (!file.format().basis().equals(first)) {
                throw new InputException(
                        file.path(),
                        "is in other chemical potentials than " + telling.get(0).path() + ".",
                        "Join only tables in B, Q and S, or only tables in u, d and s.");
            }
        }
        return first.orElse(Basis.CHARGES);
    }

    private static boolean anyRowHas(Map<TableFile, List<Row>> rows, Predicate<Row> test) {
        return rows.values().stream().flatMap(List::stream).anyMatch(test);
    }

    private static long temperatureCount(Map<TableFile, List<Row>> rows) {
        return rows.entrySet().stream()
                .flatMap(ofFile -> ofFile.getValue().stream()
                        .filter(row -> !row.isBlank("temperature"))
                        .map(ofFile.getKey()::temperature))
                .distinct()
                .count();
    }

    private void addByName(TableFile file, Row row, boolean named) {
        String name = row.text("ensemble");
        if (named && name.isEmpty()) {
            throw row.problem("the ensemble is missing.", "Name it in every row of every file.");
        }
        spellings
                .computeIfAbsent(name.toLowerCase(Locale.ROOT), unused -> new TreeSet<>())
                .add(name);
        byName.computeIfAbsent(name, unused -> new TableEnsemble(name, OptionalDouble.empty(), basis))
                .add(file, row);
    }

    /** A temperature joins one of an earlier file if each is the other's nearest, and they mean the same. */
    private void addByTemperature(TableFile file, List<Row> rows) {
        var own = new TreeMap<Double, List<Row>>();
        rows.forEach(row -> own.computeIfAbsent(file.temperature(row), unused -> new ArrayList<>())
                .add(row));
        if (own.size() > MAX_TEMPERATURES) {
            throw new InputException(
                    file.path(), "has more than " + MAX_TEMPERATURES + " temperatures.", "Keep fewer rows.");
        }
        var earlier = new TreeMap<>(byTemperature);
        own.forEach((temperature, ofTemperature) -> {
            double joined = nearest(earlier, temperature)
                    .filter(other -> nearest(own, other).equals(Optional.of(temperature)))
                    .orElse(temperature);
            TableEnsemble ensemble = byTemperature.computeIfAbsent(
                    joined, unused -> new TableEnsemble("", OptionalDouble.of(joined), basis));
            ofTemperature.forEach(row -> ensemble.add(file, row));
        });
    }

    private static Optional<Double> nearest(NavigableMap<Double, ?> temperatures, double wanted) {
        return Stream.of(temperatures.floorKey(wanted), temperatures.ceilingKey(wanted))
                .filter(temperature -> temperature != null && same(temperature, wanted))
                .min(Comparator.comparingDouble(temperature -> Math.abs(temperature - wanted)));
    }

    private static boolean same(double temperature, double other) {
        return Math.abs(temperature / other - 1) < SAME_TEMPERATURE;
    }

    private TableEnsemble byName(Optional<String> named, SourceContext context) {
        String wanted = named.orElse(context.ensemble());
        TableEnsemble found = byName.get(wanted);
        if (found != null) {
            spellings.getOrDefault(wanted.toLowerCase(Locale.ROOT), Set.of()).stream()
                    .filter(name -> !name.equals(wanted))
                    .forEach(name -> context.notices()
                            .warn(firstPath() + ": the rows of " + name + " are not taken for " + wanted
                                    + ": the letter case differs."));
            return found;
        }
        if (byName.size() > 1 || named.isPresent()) {
            throw new InputException(
                    firstPath(),
                    "has no ensemble " + wanted + ", only "
                            + byName.keySet().stream().limit(NAMES_SHOWN).collect(Collectors.joining(", "))
                            + (byName.size() > NAMES_SHOWN ? ", ..." : "."),
                    "Name the ensemble as the table does, or choose one with the source's setting 'ensemble'.");
        }
        TableEnsemble only = byName.values().iterator().next();
        context.notices()
                .note(wanted + " takes the rows of " + only.name() + ", the only ensemble in " + firstPath() + ".");
        return only;
    }
}
