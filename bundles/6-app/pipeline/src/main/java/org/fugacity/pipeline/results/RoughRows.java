package org.fugacity.pipeline.results;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.fugacity.api.Cell;
import org.fugacity.api.Table;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.api.ensemble.ErrorQuality;
import org.fugacity.lines.Line;

/** Gives an analysis's table the column {@code errors}, which says whether a row rests on a rough ensemble. */
final class RoughRows {
    private static final String COLUMN = "errors";

    private final Map<Cell, ErrorQuality> byEnsemble = new HashMap<>();
    private final Map<String, ErrorQuality> byExtent = new HashMap<>();

    void add(EnsembleResult ensemble) {
        ensemble.caveats().errors().ifPresent(errors -> {
            byEnsemble.put(Cell.of(ensemble.name()), errors);
            byExtent.merge(Line.ntOf(ensemble).toString(), errors, (a, b) -> a == ErrorQuality.ROUGH ? a : b);
        });
    }

    /** A row that names no ensemble but an Nt rests on all ensembles of that Nt. Other tables stay as they are. */
    Table mark(Table table) {
        int ensemble = table.columns().indexOf("ensemble");
        int nt = table.columns().indexOf("nt");
        if (byEnsemble.isEmpty() || (ensemble < 0 && nt < 0) || table.columns().contains(COLUMN)) {
            return table;
        }
        var rows = new ArrayList<List<Cell>>();
        for (List<Cell> row : table.rows()) {
            Optional<ErrorQuality> errors = Optional.ofNullable(
                    ensemble >= 0
                            ? byEnsemble.get(row.get(ensemble))
                            : byExtent.get(row.get(nt).toString()));
            rows.add(Stream.concat(row.stream(), Stream.of(Rows.text(errors))).toList());
        }
        return new Table(
                Stream.concat(table.columns().stream(), Stream.of(COLUMN)).toList(), rows);
    }
}
