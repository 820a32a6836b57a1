package org.fugacity.lines.table;

import java.util.List;
import java.util.function.Function;
import org.fugacity.api.Column;
import org.fugacity.api.Table;
import org.fugacity.api.analysis.AnalysisContext;
import org.fugacity.api.ensemble.Coefficients;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.api.figure.Panel;
import org.fugacity.numerics.Basis;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Powers;

/** What follows from the coefficients alone, against the temperature, whichever analyses are listed. */
public record ZeroMuPanels(AnalysisContext context, List<EnsembleResult> ensembles) {
    /** A denominator must lie this many errors above zero. */
    private static final double DETERMINED = 3;

    public Panel pressure(Powers powers) {
        return panel(
                Columns.coefficient("c", powers),
                powers.order(),
                terms -> terms.pressure().term(powers));
    }

    public Panel interaction(Powers powers) {
        return panel(
                Columns.coefficient("b", powers),
                powers.order(),
                terms -> terms.interaction().term(powers));
    }

    /** chi_n^B. */
    public Panel baryon(int n) {
        return panel(baryonColumn(n), n, terms -> baryon(terms, n));
    }

    /** chi_n^B/chi_2^B. */
    public Panel baryonRatio(int n) {
        return panel(Columns.ratio(baryonColumn(n), baryonColumn(2)), n, terms -> {
            Estimate second = baryon(terms, 2);
            return second.measured().isAboveZero(DETERMINED)
                    ? Estimate.combine(List.of(baryon(terms, n), second), both -> both[0] / both[1])
                    : Estimate.unknown();
        });
    }

    private static Estimate baryon(Coefficients terms, int n) {
        return terms.pressure(Basis.BARYON).cumulant(Powers.of(n));
    }

    private static Column baryonColumn(int n) {
        return Columns.cumulant(Powers.of(n, 0, 0));
    }

    private Panel panel(Column quantity, int order, Function<Coefficients, Estimate> value) {
        var rows = new TableBuilder(context);
        ensembles.forEach(ensemble -> rows.next(ensemble)
                .estimate(quantity, value.apply(ensemble.coefficients()))
                .errors(List.of(ensemble), order));
        Table table = rows.table();
        return Plot.of(table).panel(quantity.name());
    }
}
