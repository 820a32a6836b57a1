package org.fugacity.report.data;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.fugacity.api.Cell;
import org.fugacity.api.analysis.AnalysisContext.Published;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.api.ensemble.Powers;
import org.fugacity.lattice.Lattice;

/** A run's ensembles and tables, as the report reads them. */
public final class Results {
    /** A column added to rows: the ensemble's place in the pipeline, from 1. */
    public static final String NUMBER = "ensemble_number";

    /** A column added to rows: the lattice, or Nt, or nothing. Only rows that agree in it are joined by a line. */
    public static final String LATTICE = "lattice";

    /** c_20, c_11, c_02, c_40 and so on. */
    public static final Comparator<Powers> READING_ORDER =
            Comparator.comparingInt(Powers::order).thenComparing(Comparator.reverseOrder());

    private final List<EnsembleResult> ensembles;
    private final List<Published> tables;
    private final Map<String, Row> identities = new HashMap<>();

    public Results(List<EnsembleResult> ensembles, List<Published> tables) {
        this.ensembles = List.copyOf(ensembles);
        this.tables = List.copyOf(tables);
        for (EnsembleResult ensemble : ensembles) {
            Row identity = Row.EMPTY
                    .with("ensemble", Cell.of(ensemble.name()))
                    .with("temperature", Cell.of(ensemble.parameters().temperature()))
                    .with(NUMBER, Cell.of(identities.size() + 1))
                    .with(
                            LATTICE,
                            Cell.of(ensemble.lattice().map(Results::shape).orElse("")));
            identities.put(ensemble.name(), identity);
        }
    }

    /** The rows of one file. */
    public record Sheet(String file, List<Row> rows) {}

    public List<EnsembleResult> ensembles() {
        return ensembles;
    }

    public List<Published> tables() {
        return tables;
    }

    /** A row with the ensemble's name, temperature, number and lattice. */
    public Row identity(EnsembleResult ensemble) {
        return Objects.requireNonNull(identities.get(ensemble.name()));
    }

    /** The tables of one kind: one for each entry of that analysis. */
    public List<Sheet> sheets(String kind) {
        return tables.stream()
                .filter(table -> table.kind().equals(kind))
                .map(table -> new Sheet(
                        table.file(),
                        Row.of(table.table()).stream().map(this::placed).toList()))
                .toList();
    }

    /** The rows of the table in this file, if there is one, as they are. */
    public List<Row> rows(String file) {
        return tables.stream()
                .filter(table -> table.file().equals(file))
                .flatMap(table -> Row.of(table.table()).stream())
                .toList();
    }

    /** Rows by their text in a column, in the order of first appearance. */
    public static Map<String, List<Row>> grouped(List<Row> rows, String column) {
        return rows.stream()
                .collect(Collectors.groupingBy(row -> row.text(column), LinkedHashMap::new, Collectors.toList()));
    }

    /** Such as 12³×4. */
    public static String shape(Lattice lattice) {
        return lattice.nx() == lattice.ny() && lattice.ny() == lattice.nz()
                ? lattice.nx() + "³×" + lattice.nt()
                : lattice.toString().replace('x', '×');
    }

    /** A table with a column nt holds curves across temperatures, whatever the spatial volume. */
    private Row placed(Row row) {
        Row identity = identities.getOrDefault(row.text("ensemble"), Row.EMPTY);
        String lattice = row.text("nt").isEmpty() ? identity.text(LATTICE) : "Nt = " + row.text("nt");
        return row.with(NUMBER, Cell.of(identity.number(NUMBER))).with(LATTICE, Cell.of(lattice));
    }
}
