package org.fugacity.tables;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.fugacity.api.Cell;
import org.fugacity.api.InputException;
import org.fugacity.api.source.SourceContext;

/** Picks one ensemble's rows from a table that may hold many. */
final class Selection {
    private static final int MAX_ROWS = 100_000;
    private static final int NAMES_SHOWN = 20;
    /** How far a pipeline's temperature may be from a table's, relatively, for both to mean the same. */
    private static final double SAME_TEMPERATURE = 1e-3;

    private final Path file;
    private final SourceContext context;
    private List<Row> rows = new ArrayList<>();

    /**
     * Reads the table and selects.
     *
     * @param named the ensemble's name in the table, if the pipeline gives one besides its own
     */
    Selection(Path file, TypedTable table, Optional<String> named, SourceContext context) {
        this.file = file;
        this.context = context;
        table.forEachRow(row -> {
            if (rows.size() == MAX_ROWS) {
                throw row.problem("the table has more than " + MAX_ROWS + " rows.", "Split it by ensemble.");
            }
            rows.add(row);
        });
        if (rows.isEmpty()) {
            throw new InputException(file, "has no rows below its header.", "Give a row for each coefficient.");
        }
        if (rows.stream().anyMatch(row -> !row.text("ensemble").isEmpty())) {
            byName(named);
        }
        byTemperature();
    }

    List<Row> rows() {
        return rows;
    }

    /** Empty if the table names no ensembles. */
    String name() {
        return rows.get(0).text("ensemble");
    }

    OptionalDouble temperature() {
        return temperatures().stream().mapToDouble(Double::doubleValue).findFirst();
    }

    private void byName(Optional<String> named) {
        for (Row row : rows) {
            if (row.text("ensemble").isEmpty()) {
                throw row.problem("the ensemble is missing.", "Name it in every row.");
            }
        }
        String wanted = named.orElse(context.ensemble());
        List<String> names =
                rows.stream().map(row -> row.text("ensemble")).distinct().toList();
        Optional<String> twin = names.stream()
                .filter(name -> !name.equals(wanted) && name.equalsIgnoreCase(wanted))
                .findFirst();
        if (names.contains(wanted)) {
            twin.ifPresent(name -> context.notices()
                    .warn(file + ": the rows of " + name + " are not taken for " + wanted
                            + ": the letter case differs."));
            rows = rows.stream()
                    .filter(row -> row.text("ensemble").equals(wanted))
                    .toList();
        } else if (names.size() == 1 && named.isEmpty()) {
            context.notices()
                    .note(wanted + " takes the rows of " + names.get(0) + ", the only ensemble in " + file + ".");
        } else {
            throw new InputException(
                    file,
                    "has no ensemble " + wanted + ", only "
                            + names.stream().limit(NAMES_SHOWN).collect(Collectors.joining(", "))
                            + (names.size() > NAMES_SHOWN ? ", ..." : "."),
                    "Name the ensemble as the table does, or choose one with the source's setting 'ensemble'.");
        }
    }

    private void byTemperature() {
        SortedSet<Double> temperatures = temperatures();
        OptionalDouble wanted = context.parameters().temperature();
        Optional<Double> match = wanted.isEmpty()
                ? Optional.empty()
                : temperatures.stream()
                        .filter(t -> Math.abs(t / wanted.getAsDouble() - 1) < SAME_TEMPERATURE)
                        .min(Comparator.comparingDouble(t -> Math.abs(t - wanted.getAsDouble())));
        if (temperatures.size() > 1) {
            if (match.isEmpty() || !name().isEmpty()) {
                throw new InputException(
                        file,
                        "has rows at " + temperatures.size() + " temperatures, from " + Cell.of(temperatures.first())
                                + " to " + Cell.of(temperatures.last()) + " MeV, for " + context.ensemble() + ".",
                        name().isEmpty()
                                ? "Give the ensemble one of these temperatures in the pipeline, or add a column 'ensemble'."
                                : "Give all rows of an ensemble one temperature.");
            }
            rows = rows.stream()
                    .filter(row -> match.get().equals(row.positive("temperature")))
                    .toList();
        } else if (temperatures.size() == 1 && wanted.isPresent() && match.isEmpty()) {
            context.notices()
                    .warn(context.ensemble() + ": the pipeline's temperature, " + Cell.of(wanted) + " MeV, is not the "
                            + Cell.of(temperatures.first()) + " MeV of " + file + ".");
        }
    }

    private SortedSet<Double> temperatures() {
        return rows.stream()
                .filter(row -> !row.isBlank("temperature"))
                .map(row -> row.positive("temperature"))
                .collect(Collectors.toCollection(TreeSet::new));
    }
}
