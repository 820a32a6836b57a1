package org.fugacity.pipeline.results;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.fugacity.api.Cell;
import org.fugacity.api.Table;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.api.ensemble.Estimate;
import org.fugacity.api.ensemble.Powers;
import org.fugacity.api.ensemble.Statistics;
import org.jspecify.annotations.Nullable;

/** The few numbers that a run prints at its end. */
final class Summary {
    private static final List<Powers> PRESSURE =
            List.of(Powers.of(2, 0), Powers.of(0, 2), Powers.of(1, 1), Powers.of(4, 0));
    private static final Powers INTERACTION = Powers.of(2, 0);
    private static final int DIGITS_WITHOUT_ERROR = 6;

    private Summary() {}

    static Table of(List<EnsembleResult> results) {
        return new Table(
                Rows.columns("ensemble,T/MeV,configurations,sources,c_20,c_02,c_11,c_40,b_20"),
                results.stream().map(Summary::row).toList());
    }

    private static List<Cell> row(EnsembleResult result) {
        var row = new ArrayList<Cell>();
        row.add(Cell.of(result.name()));
        row.add(Cell.of(result.parameters().temperature().stream()
                .map(mev -> Math.rint(10 * mev) / 10)
                .findAny()));
        row.add(Rows.whole(result.statistics(), Statistics::configurations));
        row.add(result.statistics()
                .map(known -> known.sources() == 0 ? Cell.of("exact") : Cell.of(known.sources()))
                .orElse(Cell.empty()));
        PRESSURE.forEach(powers -> row.add(cell(result.coefficients().pressure().get(powers))));
        row.add(cell(result.coefficients().interaction().get(INTERACTION)));
        return row;
    }

    private static Cell cell(@Nullable Estimate estimate) {
        return estimate == null || !Double.isFinite(estimate.value())
                ? Cell.empty()
                : Cell.of(format(estimate.value(), estimate.error().orElse(0)));
    }

    /** As physicists write it, with two digits of the error: 0.523(12), or 14.2(1.3). */
    static String format(double value, double error) {
        if (error <= 1e-12 * Math.abs(value)) {
            return new BigDecimal(value)
                    .round(new MathContext(DIGITS_WITHOUT_ERROR))
                    .toString();
        }
        BigDecimal rounded = new BigDecimal(error).round(new MathContext(2));
        int decimals = Math.max(0, rounded.scale() + 2 - rounded.precision());
        BigDecimal shown = rounded.setScale(decimals, RoundingMode.HALF_EVEN);
        return new BigDecimal(value).setScale(decimals, RoundingMode.HALF_EVEN).toPlainString() + "("
                + (shown.compareTo(BigDecimal.ONE) >= 0
                        ? shown.toPlainString()
                        : shown.unscaledValue().toString()) + ")";
    }
}
