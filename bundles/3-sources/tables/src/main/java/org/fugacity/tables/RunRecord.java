package org.fugacity.tables;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.fugacity.api.InputException;
import org.fugacity.api.ensemble.Caveats;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.api.ensemble.ErrorQuality;
import org.fugacity.api.ensemble.Lineage;
import org.fugacity.api.ensemble.Masses;
import org.fugacity.api.ensemble.Parameters;
import org.fugacity.api.ensemble.Scale;
import org.fugacity.api.ensemble.Statistics;
import org.fugacity.lattice.Lattice;
import org.fugacity.numerics.ErrorKind;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Origin;
import org.fugacity.numerics.Powers;
import org.fugacity.text.table.NamedColumns;
import org.fugacity.text.table.Row;
import org.fugacity.text.table.TableReader;

/** What the ensembles.csv of a run says of its ensembles: lattice, couplings, line, statistics and caveats. */
final class RunRecord {
    static final String FILE = "ensembles.csv";

    private static final String TEMPERATURES = "temperature-replicas.csv";
    private static final List<String> COUNTS = List.of("streams", "configurations", "sources", "block");
    private static final NamedColumns COLUMNS = new NamedColumns(List.of("ensemble"), List.of("nx", "ny", "nz", "nt"));
    private static final int LARGEST_EXTENT = 4096;

    private final Path file;
    private final boolean exists;
    private final Map<String, Row> rows = new LinkedHashMap<>();

    /** The replicas of each ensemble's temperature. */
    private final Map<String, Map<Origin, List<Double>>> temperatures = new HashMap<>();

    /** A file that does not exist says nothing. */
    RunRecord(Path file) {
        this.file = file;
        exists = Files.exists(file);
        if (exists) {
            TableReader.open(TableReader.small(file), COLUMNS)
                    .forEachWholeRow(row -> rows.putIfAbsent(row.text("ensemble"), row));
        }
        Path replicas = file.resolveSibling(TEMPERATURES);
        if (exists && Files.exists(replicas)) {
            TableReader.open(
                            TableReader.small(replicas),
                            new NamedColumns(List.of("ensemble", "value", "origin"), List.of()))
                    .forEachWholeRow(row -> temperatures
                            .computeIfAbsent(row.text("ensemble"), unused -> new HashMap<>())
                            .computeIfAbsent(
                                    new Origin(ErrorKind.SCALE, row.text("origin")), unused -> new ArrayList<>())
                            .add(row.positive("value")));
        }
    }

    boolean has(String ensemble) {
        return rows.containsKey(ensemble);
    }

    /** Those whose traces the run reduced itself, in its order. */
    List<String> measured() {
        return rows.values().stream()
                .filter(row -> !row.isBlank("configurations"))
                .map(row -> row.text("ensemble"))
                .toList();
    }

    /**
     * The result with what the record adds to it.
     *
     * @param names the ensembles of its table
     * @param replicas how many the ensemble has of its own, or 0
     */
    EnsembleResult complete(EnsembleResult bare, TableEnsemble ensemble, List<String> names, int replicas) {
        Row row = rows.get(ensemble.name());
        if (row == null) {
            if (exists && (rows.isEmpty() || names.stream().anyMatch(this::has))) {
                throw new InputException(
                        file,
                        "has no row of " + ensemble.name() + ", so it seems to be cut short.",
                        "Copy the file again, or give the ensemble a row; only its name is needed.");
            }
            return bare;
        }
        EnsembleResult result = EnsembleResult.of(
                        bare.name(),
                        couplings(row, bare.temperature()),
                        lattice(row).or(bare::lattice),
                        bare.coefficients())
                .with(lineage(row, bare));
        if (COUNTS.stream().noneMatch(row::isBlank)) {
            result = result.with(statistics(row, ensemble, replicas));
        }
        OptionalInt ofTerms = soundOrder(ensemble);
        Optional<Boolean> missingIsZero = Optional.of(row.text("missing").equals("zero"));
        Caveats caveats = ofTerms.isPresent()
                ? new Caveats(ofTerms, missingIsZero, false)
                : new Caveats(quality(row).or(result.caveats()::errors), missingIsZero);
        // The partner has a row of its own in the run that measured it, and marks b_00 in those that follow.
        return result.with(caveats.withRoughPartner(Stream.concat(
                        Stream.ofNullable(rows.get(ensemble.name() + "-T0")),
                        ensemble.terms().entrySet().stream()
                                .filter(term -> term.getKey().powers().order() == 0)
                                .map(term -> term.getValue().row()))
                .anyMatch(each -> quality(each).equals(Optional.of(ErrorQuality.ROUGH)))));
    }

    /** Where nt names a line, such as the continuum, the extent in time is in n_tau if it is known. */
    private static OptionalInt nt(Row row) {
        return Stream.of("n_tau", "nt")
                .filter(column -> Row.isNumber(row.text(column)) && (column.equals("n_tau") || !row.has("n_tau")))
                .mapToInt(column -> row.whole(column, 1, LARGEST_EXTENT))
                .findFirst();
    }

    private static Optional<Lattice> lattice(Row row) {
        OptionalInt nt = nt(row);
        if (nt.isEmpty() || Stream.of("nx", "ny", "nz").anyMatch(row::isBlank)) {
            return Optional.empty();
        }
        try {
            return Optional.of(new Lattice(
                    row.whole("nx", 1, LARGEST_EXTENT),
                    row.whole("ny", 1, LARGEST_EXTENT),
                    row.whole("nz", 1, LARGEST_EXTENT),
                    nt.getAsInt()));
        } catch (IllegalArgumentException e) {
            throw row.problem("this is no lattice: " + e.getMessage() + ".", "Mend the row.");
        }
    }

    /** The error of ln T. Without replicas, all temperatures on a scale are taken to move together. */
    private Estimate shift(Row row, EnsembleResult bare) {
        if (row.isBlank("temperature_error") || bare.temperature().isEmpty()) {
            return bare.lineage().scale().shift();
        }
        double temperature = bare.temperature().getAsDouble();
        double error = row.error("temperature_error") / temperature;
        if (temperatures.isEmpty()) {
            return Estimate.exact(0).shifted(Scale.STATED, error);
        }
        var replicas = new HashMap<Origin, double[]>();
        temperatures
                .getOrDefault(row.text("ensemble"), Map.of())
                .forEach((origin, values) -> replicas.put(
                        origin,
                        values.stream().mapToDouble(t -> t / temperature - 1).toArray()));
        var shift = new Estimate(0, replicas);
        if (!(Math.abs(shift.error().orElse(Double.NaN) - error) <= 1e-6 * error)) {
            throw row.problem(
                    "the temperature's error is not that of its replicas in " + TEMPERATURES
                            + ", which may be cut short.",
                    "Copy both files again, or remove the replicas.");
        }
        return shift;
    }

    private Lineage lineage(Row row, EnsembleResult bare) {
        return new Lineage(
                text(row, "label").or(() -> text(row, "nt").filter(nt -> !Row.isNumber(nt))),
                nt(row),
                optional(row, "mass_ratio"),
                text(row, "theory"),
                text(row, "table"),
                new Scale(text(row, "scale"), optional(row, "a_fk"), shift(row, bare)));
    }

    private static Parameters couplings(Row row, OptionalDouble temperature) {
        Optional<Masses> masses = row.isBlank("mass_light") || row.isBlank("mass_heavy")
                ? Optional.empty()
                : Optional.of(new Masses(row.positive("mass_light"), row.positive("mass_heavy")));
        return new Parameters(
                optional(row, "beta"),
                masses,
                optional(row, "u0"),
                false,
                temperature,
                optional(row, "spacing"),
                Optional.empty());
    }

    /** The highest order up to which no coefficient is marked rough, if they are marked. */
    private static OptionalInt soundOrder(TableEnsemble ensemble) {
        var rough = new TreeMap<Integer, Boolean>();
        ensemble.terms()
                .forEach((term, given) -> quality(given.row())
                        .filter(unused -> term.powers().order() > 0)
                        .ifPresent(quality ->
                                rough.merge(term.powers().order(), quality == ErrorQuality.ROUGH, Boolean::logicalOr)));
        return rough.isEmpty()
                ? OptionalInt.empty()
                : OptionalInt.of(rough.entrySet().stream()
                        .takeWhile(order -> !order.getValue())
                        .mapToInt(Map.Entry::getKey)
                        .max()
                        .orElse(0));
    }

    private static Optional<ErrorQuality> quality(Row row) {
        return text(row, "errors")
                .map(word -> Arrays.stream(ErrorQuality.values())
                        .filter(quality -> quality.toString().equalsIgnoreCase(word))
                        .findAny()
                        .orElseThrow(() -> row.bad("errors", "are neither rough nor sound", "Write one of the two.")));
    }

    private static Statistics statistics(Row row, TableEnsemble ensemble, int replicas) {
        int configurations = count(row, "configurations");
        int block = count(row, "block");
        int unrecorded = replicas > 0 ? replicas : configurations / Math.max(1, block);
        return new Statistics(
                count(row, "streams"),
                configurations,
                count(row, "sources"),
                optional(row, "tau_int"),
                block,
                row.isBlank("blocks") ? unrecorded : count(row, "blocks"),
                noiseShares(ensemble, false),
                noiseShares(ensemble, true));
    }

    private static Map<Powers, Double> noiseShares(TableEnsemble ensemble, boolean interaction) {
        var shares = new HashMap<Powers, Double>();
        ensemble.terms().forEach((term, given) -> {
            if (term.interaction() == interaction && !given.row().isBlank("noise_share")) {
                shares.put(term.powers(), given.row().number("noise_share"));
            }
        });
        return shares;
    }

    private static int count(Row row, String column) {
        return row.whole(column, 0, Integer.MAX_VALUE);
    }

    private static Optional<String> text(Row row, String column) {
        return Optional.of(row.text(column)).filter(text -> !text.isEmpty());
    }

    private static OptionalDouble optional(Row row, String column) {
        return row.isBlank(column) ? OptionalDouble.empty() : OptionalDouble.of(row.positive(column));
    }
}
