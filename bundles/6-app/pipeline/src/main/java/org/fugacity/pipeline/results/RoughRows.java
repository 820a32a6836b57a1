package org.fugacity.pipeline.results;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fugacity.api.Cell;
import org.fugacity.api.Column;
import org.fugacity.api.Row;
import org.fugacity.api.Table;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.lines.Line;
import org.fugacity.lines.table.TableBuilder;

/**
 * Gives an analysis's table the column {@code errors}, unless it has one: a row is rough if any coefficient of its
 * ensemble is, or of any ensemble of its line.
 */
final class RoughRows {
    private static final Column ERRORS = Column.named("errors");

    private final Map<List<String>, Cell> verdicts = new HashMap<>();

    RoughRows(List<EnsembleResult> ensembles) {
        ensembles.forEach(ensemble -> judge(List.of(ensemble.name()), List.of(ensemble)));
        Line.of(ensembles).forEach(line -> judge(List.of(line.nt().toString(), line.apart()), line.members()));
    }

    private void judge(List<String> place, List<EnsembleResult> ensembles) {
        int order = ensembles.stream()
                .mapToInt(ensemble -> ensemble.coefficients().pressure().order())
                .max()
                .orElseThrow();
        Cell verdict =
                new TableBuilder().next().errors(ensembles, order).table().cell(0, ERRORS.name());
        if (!verdict.equals(Cell.empty())) {
            verdicts.put(place, verdict);
        }
    }

    /** A table of neither ensembles nor lines stays as it is. */
    Table mark(Table table) {
        List<String> keys = table.columns().contains("ensemble") ? List.of("ensemble") : List.of("nt", "line");
        if (verdicts.isEmpty()
                || !table.columns().contains(keys.get(0))
                || table.columns().contains(ERRORS.name())) {
            return table;
        }
        return table.with(
                ERRORS,
                row -> verdicts.getOrDefault(keys.stream().map(row::text).toList(), Cell.empty()));
    }

    Row mark(Row row) {
        return mark(new TableBuilder().next().cells(row).table()).read().get(0);
    }
}
