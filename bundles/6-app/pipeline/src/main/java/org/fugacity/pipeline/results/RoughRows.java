package org.fugacity.pipeline.results;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fugacity.api.Cell;
import org.fugacity.api.Column;
import org.fugacity.api.Row;
import org.fugacity.api.Table;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.api.ensemble.ErrorQuality;
import org.fugacity.lines.Line;
import org.fugacity.lines.table.TableBuilder;

/** Gives an analysis's table the column {@code errors}, which says whether a row rests on a rough ensemble. */
final class RoughRows {
    private static final Column ERRORS = Column.named("errors");

    private final Map<String, ErrorQuality> byEnsemble = new HashMap<>();
    private final Map<List<String>, ErrorQuality> byLine = new HashMap<>();

    RoughRows(List<EnsembleResult> ensembles) {
        ensembles.forEach(
                ensemble -> ensemble.caveats().errors().ifPresent(errors -> byEnsemble.put(ensemble.name(), errors)));
        for (Line<EnsembleResult> line : Line.of(ensembles)) {
            line.members().stream()
                    .flatMap(ensemble -> ensemble.caveats().errors().stream())
                    .reduce((one, other) -> one == ErrorQuality.ROUGH ? one : other)
                    .ifPresent(errors -> byLine.put(List.of(line.nt().toString(), line.apart()), errors));
        }
    }

    /** A row that names no ensemble but a line rests on all its ensembles. Other tables stay as they are. */
    Table mark(Table table) {
        boolean placed = table.columns().contains("ensemble") || table.columns().contains("nt");
        if (byEnsemble.isEmpty() || !placed || table.columns().contains(ERRORS.name())) {
            return table;
        }
        return table.with(ERRORS, row -> {
            ErrorQuality errors = table.columns().contains("ensemble")
                    ? byEnsemble.get(row.text("ensemble"))
                    : byLine.get(List.of(row.text("nt"), row.text("line")));
            return errors == null ? Cell.empty() : Cell.of(errors.toString());
        });
    }

    Row mark(Row row) {
        return mark(new TableBuilder().next().cells(row).table()).read().get(0);
    }
}
