package org.fugacity.report.data;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fugacity.api.Cell;
import org.fugacity.api.analysis.AnalysisContext;
import org.fugacity.api.analysis.AnalysisContext.Published;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.api.ensemble.Lineage;
import org.fugacity.lattice.Lattice;
import org.fugacity.numerics.Powers;

/** A run's ensembles and tables, as the report reads them. */
public final class Results {
    /** A column added to rows: the ensemble's place in the pipeline, from 1. */
    public static final String NUMBER = "ensemble_number";

    /** A column added to rows: the lattice, Nt, a name such as {@link #CONTINUUM}, or nothing. Only rows that agree in it are joined by a line. */
    public static final String LATTICE = "lattice";

    /** c_20, c_11, c_02, c_40 and so on. */
    public static final Comparator<Powers> READING_ORDER =
            Comparator.comparingInt(Powers::order).thenComparing(Comparator.reverseOrder());

    public static final String CONTINUUM = "continuum";
    public static final String HADRON_GAS = "hadron gas";

    /** The columns whose values each have one colour and marker throughout the report. */
    private static final List<String> SCANNED = List.of("mu_light", "mu_baryon", "mu_baryon_mev", "entropy_per_baryon");

    /** The name of an ensemble of an entry that stands for several temperatures. */
    private static final Pattern ONE_OF_MANY = Pattern.compile("(.+)-(\\d+(?:\\.\\d+)?)");

    private final List<EnsembleResult> ensembles;
    private final List<Published> tables;
    private final Map<String, Row> identities = new HashMap<>();
    private final Map<String, Map<Double, Integer>> styles = new HashMap<>();

    public Results(AnalysisContext context) {
        this.ensembles = context.ensembles();
        this.tables = List.copyOf(context.published());
        for (EnsembleResult ensemble : ensembles) {
            Row identity = Row.EMPTY
                    .with("ensemble", Cell.of(ensemble.name()))
                    .with("temperature", Cell.of(ensemble.parameters().temperature()))
                    .with(NUMBER, Cell.of(identities.size() + 1))
                    .with(
                            LATTICE,
                            Cell.of(ensemble.lineage()
                                    .label()
                                    .map(Results::line)
                                    .or(() -> ensemble.lattice().map(Results::shape))
                                    .orElseGet(() -> entry(ensemble))));
            identities.put(ensemble.name(), identity);
        }
    }

    /** The column added to rows beside a scanned one: the number of its value's style. */
    public static String styleColumn(String scanned) {
        return scanned + "_style";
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

    /** Two tables without lattices are told apart by their entries' names. */
    private static String entry(EnsembleResult ensemble) {
        Matcher name = ONE_OF_MANY.matcher(ensemble.name());
        double temperature = ensemble.parameters().temperature().orElse(Double.NaN);
        return name.matches() && Math.abs(Double.parseDouble(name.group(2)) - temperature) < 1 ? name.group(1) : "";
    }

    private static String line(String nt) {
        return switch (nt) {
            case Lineage.CONTINUUM -> CONTINUUM;
            case Lineage.HADRON_GAS -> HADRON_GAS;
            default -> "Nt = " + nt;
        };
    }

    /** A table with a column nt holds curves across temperatures, whatever the spatial volume. Styles are dealt as values first appear. */
    private Row placed(Row row) {
        Row identity = identities.getOrDefault(row.text("ensemble"), Row.EMPTY);
        var cells = new HashMap<>(row.cells());
        cells.put(NUMBER, Cell.of(identity.number(NUMBER)));
        cells.put(LATTICE, Cell.of(row.text("nt").isEmpty() ? identity.text(LATTICE) : line(row.text("nt"))));
        for (String column : SCANNED) {
            if (row.isChosen(column)) {
                cells.put(styleColumn(column), Cell.of(style(column, row.number(column))));
            }
        }
        return new Row(cells);
    }

    /** The number of the style that a value of a scanned column has. */
    public int style(String column, double value) {
        Map<Double, Integer> dealt = styles.computeIfAbsent(column, unused -> new HashMap<>());
        return dealt.computeIfAbsent(value + 0.0, unused -> dealt.size());
    }
}
