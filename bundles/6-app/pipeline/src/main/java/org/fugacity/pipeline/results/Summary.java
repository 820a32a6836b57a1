package org.fugacity.pipeline.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.fugacity.api.Cell;
import org.fugacity.api.Table;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.api.ensemble.Statistics;
import org.fugacity.numerics.Basis;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Powers;
import org.fugacity.text.NumberText;
import org.jspecify.annotations.Nullable;

/** The few numbers that a run prints at its end. */
final class Summary {
    private static final List<Powers> PRESSURE =
            List.of(Powers.of(2, 0), Powers.of(0, 2), Powers.of(1, 1), Powers.of(4, 0));
    private static final Powers INTERACTION = Powers.of(2, 0);
    private static final List<Powers> BARYON = List.of(Powers.of(2), Powers.of(4));

    private Summary() {}

    static Table of(List<EnsembleResult> results) {
        return new Table(
                Rows.columns("ensemble,T/MeV,streams,configurations,sources,c_20,c_02,c_11,c_40,b_20,chi_2^B,chi_4^B"),
                results.stream().map(Summary::row).toList());
    }

    private static List<Cell> row(EnsembleResult result) {
        var row = new ArrayList<Cell>();
        row.add(Cell.of(result.name()));
        row.add(Cell.of(result.parameters().temperature().stream()
                .map(mev -> Math.rint(10 * mev) / 10)
                .findAny()));
        row.add(Rows.whole(result.statistics(), Statistics::streams));
        row.add(Rows.whole(result.statistics(), Statistics::configurations));
        row.add(result.statistics()
                .map(known -> known.sources() == 0 ? Cell.of("exact") : Cell.of(known.sources()))
                .orElse(Cell.empty()));
        PRESSURE.forEach(powers -> row.add(cell(result.coefficients().pressure().get(powers))));
        row.add(cell(result.coefficients().interaction().get(INTERACTION)));
        Map<Powers, Estimate> baryon = result.coefficients().pressure(Basis.BARYON);
        for (Powers powers : BARYON) {
            Estimate term = baryon.get(powers);
            row.add(cell(term == null ? null : Estimate.sum(List.of(term), powers.factorial())));
        }
        return row;
    }

    private static Cell cell(@Nullable Estimate estimate) {
        return estimate == null || !Double.isFinite(estimate.value()) ? Cell.empty() : Cell.of(NumberText.of(estimate));
    }
}
