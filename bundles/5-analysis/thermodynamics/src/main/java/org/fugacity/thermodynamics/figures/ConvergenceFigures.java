package org.fugacity.thermodynamics.figures;

import static org.fugacity.api.figure.Chapter.CONVERGENCE;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.fugacity.api.Column;
import org.fugacity.api.Row;
import org.fugacity.api.Table;
import org.fugacity.api.analysis.AnalysisContext;
import org.fugacity.api.figure.Figure;
import org.fugacity.api.figure.Layer;
import org.fugacity.api.figure.Layer.Form;
import org.fugacity.api.figure.Panel;
import org.fugacity.lines.table.Captions;
import org.fugacity.lines.table.Columns;
import org.fugacity.lines.table.Plot;

/** How far the series can be trusted. */
public final class ConvergenceFigures {
    private static final List<String> FOLLOWED =
            List.of("delta_pressure", "pressure", "energy", "n_light", "n_baryon", "chi_uu");
    private static final int MOST_FOLLOWED = 3;
    private static final int MOST_PANELS = 15;

    /** An estimate of mu_B/T beyond this comes from a coefficient that is close to zero. */
    private static final double LARGEST_RADIUS = 15;

    private static final String CUT_OFF = " What lies beyond " + Captions.number(LARGEST_RADIUS) + " is cut off.";

    private ConvergenceFigures() {}

    /** At the densest value of the scanned column. */
    public static void byOrder(AnalysisContext context, String suffix, Table table, String column) {
        DoubleSummaryStatistics scanned =
                table.read().stream().mapToDouble(row -> row.number(column)).summaryStatistics();
        double at = column.equals("entropy_per_baryon") ? scanned.getMin() : scanned.getMax();
        Table densest = table.where(row -> row.number(column) == at);
        Plot plot = Plot.scanning(densest, "order", row -> "to order " + row.text("order"));
        List<Panel> panels = FOLLOWED.stream()
                .filter(Plot.values(densest, "quantity")::contains)
                .limit(MOST_FOLLOWED)
                .map(quantity -> plot.where("quantity", quantity)
                        .panel("value", Columns.of(quantity))
                        .scaled(Panel.Scale.TIGHT))
                .toList();
        context.show(Figure.of(
                context.name() + suffix,
                CONVERGENCE,
                "The results order by order at " + Captions.of(Columns.of(column), at)
                        + ". Where the last two orders differ, the series has not converged.",
                panels));
    }

    public static void radius(AnalysisContext context, Table table) {
        Plot plot = Plot.of(table)
                .by("order", row -> "orders " + row.text("order") + " and " + Captions.number(row.number("order") + 2));
        List<Panel> panels = Plot.values(table, "series").stream()
                .map(series -> plot.where("series", series)
                        .panel("radius", Column.of("radius_" + series, "radius in *μ*_{*B*}/*T*"))
                        .titled("series of the " + series)
                        .cutOffAt(LARGEST_RADIUS))
                .toList();
        context.show(Figure.of(
                context.name(),
                CONVERGENCE,
                "Estimates of the radius of convergence from ratios of successive coefficients." + CUT_OFF,
                panels));
    }

    public static void pade(AnalysisContext context, Table values, Table poles) {
        List<Panel> panels = Plot.few(Plot.values(values, "ensemble"), MOST_PANELS).stream()
                .map(ensemble -> beside(values.where(row -> row.text("ensemble").equals(ensemble))))
                .toList();
        context.show(Figure.of(
                context.name(),
                CONVERGENCE,
                "Padé approximants of the change of the pressure beside its Taylor series. Each ends at its nearest pole.",
                panels));
        Panel nearest = byApproximant(Plot.of(poles))
                .where("pole", "1")
                .panel("modulus", Column.of("modulus", "|*μ*_{*B*}/*T*| of the nearest pole"));
        context.show(Figure.of(
                context.name() + "-poles",
                CONVERGENCE,
                "The distance to the nearest pole of each Padé approximant." + CUT_OFF,
                List.of(nearest.cutOffAt(LARGEST_RADIUS))));
    }

    /** One ensemble's approximants over the series of the highest of them, which does not depend on their poles. */
    private static Panel beside(Table own) {
        List<Row> rows = own.read();
        String highest = rows.stream()
                .filter(row -> Double.isFinite(row.number("taylor_delta_pressure")))
                .map(row -> row.text("approximant"))
                .reduce("", (first, last) -> last);
        Layer taylor = Plot.of(EosFigures.withStabilityAlone(own))
                .against("mu_baryon")
                .acrossLines()
                .where("approximant", highest)
                .named("Taylor series", Layer.Key.BLACK)
                .as(Form.BAND)
                .layer("taylor_delta_pressure");
        Layer resummed =
                byApproximant(Plot.of(own)).against("mu_baryon").acrossLines().layer("delta_pressure");
        return Panel.of(Columns.of("delta_pressure"), taylor, resummed).titled(Captions.ensemble(rows.get(0)));
    }

    private static Plot byApproximant(Plot plot) {
        return plot.by("approximant", row -> "Padé " + row.text("approximant"));
    }
}
