package org.fugacity.tables;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.fugacity.api.InputException;
import org.fugacity.api.Notices;
import org.fugacity.numerics.Basis;
import org.fugacity.text.table.Row;

/** The files of one source, read once and sorted into ensembles: by name if they have names, or else by line and temperature. */
final class Tables {
    private static final int NAMES_SHOWN = 20;

    private final List<TableFile> files;
    private final Basis basis;
    private final Map<String, TableEnsemble> byName = new LinkedHashMap<>();
    private final Map<Setup, TableLine> lines = new LinkedHashMap<>();
    private final Map<String, Set<String>> spellings = new HashMap<>();
    private final Map<TableFile, Optional<Replicas>> replicas = new HashMap<>();

    private final boolean scans;

    /** @param asked whether the pipeline asks for an ensemble by name */
    Tables(List<Path> paths, Renaming renaming, boolean asked, Notices notices) {
        files = TableFile.read(paths, renaming);
        basis = commonBasis();
        scans = files.stream().anyMatch(TableFile::hasScans);
        if (scans && basis != Basis.CHARGES) {
            throw new InputException(
                    firstPath(),
                    "is at imaginary mu, but not in B, Q and S.",
                    "Give its cumulants as chi1B, chi11BS and so on.");
        }
        var rows = new LinkedHashMap<TableFile, List<Row>>();
        for (TableFile file : files) {
            boolean scan = file.hasScans();
            file.tell(
                    quantity -> quantity.in(basis).isPresent()
                            || (scan && TableScan.term(quantity).isPresent()),
                    notices);
            rows.put(file, scan ? file.rowsOfScans(notices) : file.rowsAtZeroMu(notices));
        }
        Function<Row, String> names = scans ? scanNames(rows, asked, notices) : row -> row.text(Keys.ENSEMBLE);
        boolean named = rows.values().stream().flatMap(List::stream).map(names).anyMatch(name -> !name.isEmpty());
        if (!named && places(rows) > 1) {
            sortIntoLines(rows);
        } else {
            rows.forEach((file, ofFile) -> ofFile.forEach(row -> addByName(file, row, names.apply(row), named)));
        }
    }

    /** Takes out the rows that are in no scan. */
    private Function<Row, String> scanNames(Map<TableFile, List<Row>> rows, boolean asked, Notices notices) {
        Map<Row, String> names = ScanNames.of(rows, asked);
        if (names.size() < rows.values().stream().mapToInt(List::size).sum()) {
            notices.note(this + ": the rows of ensembles that belong to no scan are not read.");
        }
        rows.replaceAll(
                (file, ofFile) -> ofFile.stream().filter(names::containsKey).toList());
        return row -> names.getOrDefault(row, "");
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
        return lines.isEmpty()
                ? List.copyOf(byName.values())
                : lines.values().stream()
                        .flatMap(line -> line.members().stream())
                        .toList();
    }

    /** Those of a table that has several temperatures and no names; otherwise none. */
    Map<Setup, TableLine> lines() {
        return lines;
    }

    /** In the order of the table. */
    List<String> names() {
        return List.copyOf(byName.keySet());
    }

    /** Those beside a long table. */
    Optional<Replicas> replicas(TableFile file) {
        return replicas.computeIfAbsent(
                file,
                unused -> file.format() instanceof LongRows
                        ? Replicas.beside(file.path(), basis, scans || (!byName.isEmpty() && !byName.containsKey("")))
                        : Optional.empty());
    }

    /**
     * The rows for an ensemble of the pipeline, from a table without {@link #lines}.
     *
     * @param insisted whether another name will not do, even if it is the only one
     */
    TableEnsemble named(String wanted, boolean insisted, Notices notices) {
        TableEnsemble found = byName.get(byName.containsKey("") ? "" : wanted.strip());
        if (found != null) {
            spellings.getOrDefault(wanted.toLowerCase(Locale.ROOT), Set.of()).stream()
                    .filter(name -> !name.equals(wanted))
                    .forEach(name -> notices.note(firstPath() + ": the rows of " + name + " are not taken for " + wanted
                            + ": the letter case differs."));
            return found;
        }
        if (byName.size() > 1 || insisted) {
            throw new InputException(
                    firstPath(),
                    "has no ensemble " + wanted + ", only "
                            + byName.keySet().stream().limit(NAMES_SHOWN).collect(Collectors.joining(", "))
                            + (byName.size() > NAMES_SHOWN ? ", ..." : "."),
                    "Name the ensemble as the table does, or choose one with the source's setting 'ensemble'."
                            + " If the file was cut short, copy it again.");
        }
        TableEnsemble only = byName.values().iterator().next();
        notices.note(wanted + " takes the rows of " + only.name() + ", the only ensemble in " + firstPath() + ".");
        return only;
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

    /** How many temperatures there are, or lattices at one. */
    private static long places(Map<TableFile, List<Row>> rows) {
        var temperatures = new HashSet<Double>();
        var setups = new HashSet<Setup>();
        rows.forEach((file, ofFile) -> ofFile.stream()
                .filter(row -> !row.isBlank(Keys.TEMPERATURE))
                .forEach(row -> {
                    temperatures.add(file.temperature(row));
                    setups.add(file.keys().setup(row));
                }));
        setups.remove(Setup.NONE);
        return Math.max(temperatures.size(), setups.size());
    }

    /** A file that says nothing of lattices or lines joins every line of the others. */
    private void sortIntoLines(Map<TableFile, List<Row>> rows) {
        var sorted = new LinkedHashMap<TableFile, Map<Setup, List<Row>>>();
        rows.forEach((file, ofFile) -> sorted.put(
                file,
                ofFile.stream()
                        .collect(Collectors.groupingBy(file.keys()::setup, LinkedHashMap::new, Collectors.toList()))));
        Set<Setup> silent = Set.of(Setup.NONE);
        sorted.values().stream()
                .map(Map::keySet)
                .filter(setups -> !setups.equals(silent))
                .flatMap(Set::stream)
                .forEach(setup -> lines.putIfAbsent(setup, new TableLine(basis)));
        if (lines.isEmpty()) {
            lines.put(Setup.NONE, new TableLine(basis));
        }
        sorted.forEach((file, bySetup) -> lines.forEach((setup, line) ->
                line.add(file, bySetup.getOrDefault(bySetup.keySet().equals(silent) ? Setup.NONE : setup, List.of()))));
    }

    private void addByName(TableFile file, Row row, String name, boolean named) {
        if (named && name.isEmpty()) {
            throw row.problem("the ensemble is missing.", "Name it in every row of every file.");
        }
        spellings
                .computeIfAbsent(name.toLowerCase(Locale.ROOT), unused -> new TreeSet<>())
                .add(name);
        byName.computeIfAbsent(name, unused -> new TableEnsemble(name, OptionalDouble.empty(), basis))
                .add(file, row);
    }
}
