package org.fugacity.lines.table;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Optional;
import org.fugacity.api.Row;
import org.fugacity.api.Table;
import org.fugacity.api.analysis.AnalysisContext;
import org.fugacity.api.figure.Headline;
import org.fugacity.lines.Line;

/** Chooses the row of a table that a reader looks for first. */
public final class Headlines {
    /** The crossover, in MeV. */
    private static final double TEMPERATURE = 156;

    private Headlines() {}

    /**
     * Shows a column of the analysis's main table: on the finest lattice, where a key is nearest to a value, and next to
     * the crossover. A row that is ok comes before any other.
     */
    public static void show(AnalysisContext context, Table table, String column, String key, double near) {
        foremost(context, table, column, key, near)
                .ifPresent(row -> context.show(new Headline(context.name(), row, column)));
    }

    /** The same where the lattice and the temperature alone decide. */
    public static void show(AnalysisContext context, Table table, String column) {
        show(context, table, column, "", 0);
    }

    /** The row that {@link #show} takes, if any has a value. With the key "", the lattice and the temperature decide. */
    public static Optional<Row> foremost(AnalysisContext context, Table table, String column, String key, double near) {
        var extents = new HashMap<String, Double>();
        context.ensembles()
                .forEach(ensemble -> extents.put(
                        ensemble.name(), Line.ntOf(ensemble).number().orElse(0)));
        return table.read().stream()
                .filter(row ->
                        Double.isFinite(row.number(column)) && (key.isEmpty() || row.number(key) != 0 || near == 0))
                .min(Comparator.comparing((Row row) -> !row.isOk())
                        .thenComparingDouble(row -> -extents.getOrDefault(
                                row.text("ensemble"), row.cell("nt").number().orElse(0)))
                        .thenComparingDouble(row -> Math.abs(row.number(key) - near))
                        .thenComparingDouble(row -> Math.abs(row.number("temperature") - TEMPERATURE)));
    }
}
