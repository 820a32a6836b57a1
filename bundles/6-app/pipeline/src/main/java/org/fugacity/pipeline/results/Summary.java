package org.fugacity.pipeline.results;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import org.fugacity.api.Cell;
import org.fugacity.api.Table;
import org.fugacity.api.ensemble.Coefficients;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.api.ensemble.ImaginaryCumulants;
import org.fugacity.api.ensemble.ImaginaryMu;
import org.fugacity.lines.table.TableBuilder;
import org.fugacity.numerics.Basis;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Powers;
import org.fugacity.numerics.Series;
import org.fugacity.text.NumberText;

/** The few numbers that a run prints at its end. */
final class Summary {
    private static final String COLUMNS =
            "ensemble,T/MeV,Im mu_B/T,Im mu_S/T,streams,configurations,sources,c_20,c_02,c_11,c_40,b_20,Im chi_1^B,chi_2^B,chi_4^B,chi_6^B";
    private static final List<Powers> PRESSURE =
            List.of(Powers.of(2, 0), Powers.of(0, 2), Powers.of(1, 1), Powers.of(4, 0));

    private Summary() {}

    /** A column that is empty throughout is left out. */
    static Table of(List<EnsembleResult> ensembles, UnaryOperator<Estimate> written) {
        var rows = new TableBuilder().header(COLUMNS);
        BiConsumer<String, Estimate> add = (column, term) -> rows.text(column, NumberText.of(written.apply(term)));
        for (EnsembleResult ensemble : ensembles) {
            rows.next().text("ensemble", ensemble.name());
            ensemble.temperature().ifPresent(mev -> rows.number("T/MeV", Math.rint(10 * mev) / 10));
            ensemble.statistics()
                    .ifPresent(known -> rows.whole("streams", known.streams())
                            .whole("configurations", known.configurations())
                            .cell("sources", known.sources() == 0 ? Cell.of("exact") : Cell.of(known.sources())));
            Coefficients terms = ensemble.coefficients();
            PRESSURE.forEach(powers -> add.accept(
                    "c_" + powers.get(0) + powers.get(1), terms.pressure().term(powers)));
            add.accept("b_20", terms.interaction().term(Powers.of(2, 0)));
            ImaginaryMu mu = ensemble.parameters().imaginaryMu();
            rows.number("Im mu_B/T", mu.isZero() ? Double.NaN : mu.baryon())
                    .number("Im mu_S/T", mu.strangeness() == 0 ? Double.NaN : mu.strangeness());
            Series baryon = ensemble.imaginary()
                    .map(ImaginaryCumulants::pressure)
                    .orElse(terms.pressure())
                    .in(Basis.BARYON);
            add.accept("Im chi_1^B", baryon.cumulant(Powers.of(1)));
            add.accept("chi_2^B", baryon.cumulant(Powers.of(2)));
            add.accept("chi_4^B", baryon.cumulant(Powers.of(4)));
            ensemble.jointFit().ifPresent(fit -> add.accept("chi_6^B", baryon.cumulant(Powers.of(6))));
        }
        Table all = rows.table();
        List<String> filled = all.columns().stream()
                .filter(column ->
                        all.read().stream().anyMatch(row -> !row.text(column).isEmpty()))
                .toList();
        return new Table(
                filled,
                all.read().stream()
                        .map(row -> filled.stream().map(row::cell).toList())
                        .toList());
    }
}
