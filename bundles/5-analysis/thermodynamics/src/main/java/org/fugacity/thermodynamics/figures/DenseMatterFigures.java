package org.fugacity.thermodynamics.figures;

import static org.fugacity.api.figure.Chapter.HIGHER_DENSITY;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.fugacity.api.Cell;
import org.fugacity.api.Column;
import org.fugacity.api.Table;
import org.fugacity.api.analysis.AnalysisContext;
import org.fugacity.api.figure.Figure;
import org.fugacity.api.figure.Figure.Overlay;
import org.fugacity.api.figure.Layer;
import org.fugacity.api.figure.Layer.Form;
import org.fugacity.api.figure.Panel;
import org.fugacity.lines.table.Captions;
import org.fugacity.lines.table.Columns;
import org.fugacity.lines.table.Headlines;
import org.fugacity.lines.table.Plot;

/** What reaches beyond the Taylor series: the T' expansion, resummation, and the table for hydrodynamics. */
public final class DenseMatterFigures {
    private static final int MOST_POTENTIALS = 8;
    private static final int MOST_ENSEMBLES = 8;
    private static final double HEADLINE_MU = 3;

    private static final List<Region> REGIONS = List.of(
            new Region("hadron-gas", "from the hadron gas"),
            new Region("joined", "from the join of gas and data"),
            new Region("ok", "from the data"),
            new Region("extrapolated", "from the approach to the ideal gas"));

    private record Region(String status, String legend) {}

    private DenseMatterFigures() {}

    public static void tPrime(AnalysisContext context, Table table) {
        Plot all = Plot.scanning(table, "mu_baryon").atMost(MOST_POTENTIALS);
        var panels = new ArrayList<>(all.withoutZero("mu_baryon").panels("n_baryon"));
        panels.addAll(all.panels("pressure", "energy", "entropy"));
        context.show(Figure.of(
                        context.name(),
                        HIGHER_DENSITY,
                        "The expansion in the shifted temperature *T*′, at *μ*_{*Q*} = *μ*_{*S*} = 0. A curve ends where *T*′ leaves the data.",
                        panels)
                .under(Overlay.FIXED_POTENTIAL)
                .leading());
        String first = Plot.values(table, "mu_baryon").stream().findFirst().orElse("");
        context.show(Figure.of(
                context.name() + "-kappa",
                HIGHER_DENSITY,
                "The coefficient of the shift *T*′ = *T* (1 + *κ*_{2} (*μ*_{*B*}/*T*)^{2} + …).",
                Plot.of(table).where("mu_baryon", first).panels("kappa_2")));
        Headlines.show(context, table, "n_baryon", "mu_baryon", HEADLINE_MU);
    }

    public static void resummation(AnalysisContext context, Table table) {
        Plot all = Plot.of(table)
                .against("mu_baryon")
                .by("ensemble", Captions::ensemble)
                .acrossLines()
                .atMost(MOST_ENSEMBLES);
        // The phase factor goes on where the results end.
        Table phases = all.table().with(table.column("status"), row -> Cell.empty());
        context.show(Figure.of(
                context.name(),
                HIGHER_DENSITY,
                "Exponential resummation at *μ*_{*Q*} = *μ*_{*S*} = 0. A curve ends where the phase factor is compatible with zero, or where too few configurations carry the weight.",
                List.of(
                        all.panel("delta_pressure"),
                        all.panel("n_baryon"),
                        new Plot(phases, all.x(), all.key(), all.form())
                                .panel("phase_factor", Column.of("phase_factor", "phase factor")))));
    }

    /** The table has the densest trusted cell of each energy density, and that cell's status gives the colour. */
    public static void hydro(AnalysisContext context, Table border) {
        Plot dense = Plot.of(border).acrossLines().as(Form.REGION).where(row -> row.number("n_baryon") > 0);
        context.show(Figure.of(
                        context.name(),
                        HIGHER_DENSITY,
                        "Where the table for hydrodynamics can be trusted at *n*_{*S*} = 0 and *n*_{*Q*} = 0.4 *n*_{*B*}, in its own variables and in *T* and *μ*_{*B*}. The cells above keep a code stable, and are no prediction.",
                        List.of(
                                regions(
                                                dense.against(Column.of("energy", "*ε*", "GeV/fm^{3}")),
                                                Column.of("n_baryon", "*n*_{*B*}", "fm^{−3}"))
                                        .scaled(Panel.Scale.LOGARITHMIC),
                                regions(dense, Columns.of("mu_baryon_mev"))))
                .leading());
    }

    private static Panel regions(Plot border, Column y) {
        return Panel.of(
                y,
                IntStream.range(0, REGIONS.size())
                        .mapToObj(k -> border.where("status", REGIONS.get(k).status)
                                .named(REGIONS.get(k).legend, k)
                                .layer(y.name()))
                        .toArray(Layer[]::new));
    }
}
