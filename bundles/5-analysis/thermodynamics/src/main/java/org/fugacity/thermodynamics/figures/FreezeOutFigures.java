package org.fugacity.thermodynamics.figures;

import java.util.stream.Stream;
import org.fugacity.api.Column;
import org.fugacity.api.Table;
import org.fugacity.api.analysis.AnalysisContext;
import org.fugacity.api.figure.Chapter;
import org.fugacity.api.figure.Figure;
import org.fugacity.api.figure.Layer;
import org.fugacity.api.figure.Layer.Form;
import org.fugacity.lines.table.Headlines;
import org.fugacity.lines.table.Plot;

/** The ratios of cumulants at freeze-out, beside the hadron gas's. */
public final class FreezeOutFigures {
    public static final Column ENERGY =
            Column.of("energy", "√*s*_{*NN*}", "GeV").as(Column.Role.KEY);

    /** Where the beam energy scan has its highest statistics, in MeV of mu_B. */
    private static final double HEADLINE_MU = 200;

    private FreezeOutFigures() {}

    /** Against the energy; or against mu_B, if points were given without one. */
    public static void show(AnalysisContext context, Table lattice, Table gas) {
        String x = lattice.read().stream().allMatch(row -> Double.isFinite(row.number("energy")))
                ? "energy"
                : "mu_baryon_mev";
        Plot own = Plot.of(lattice).against(x).named("this run", 0);
        Plot model = Plot.of(gas)
                .against(x)
                .acrossLines()
                .named("hadron gas", Layer.Key.BLACK)
                .as(Form.LINE);
        context.show(Figure.of(
                        context.name(),
                        Chapter.COLLISION,
                        "Ratios of the cumulants of net baryon number at freeze-out"
                                + CollisionFigures.condition(lattice)
                                + " Experiments count net protons.",
                        Stream.of("r12", "r31", "r42")
                                .map(ratio -> own.panel(ratio).and(model.layer(ratio)))
                                .toList())
                .leading());
        Headlines.show(context, lattice, "r12", "mu_baryon_mev", HEADLINE_MU);
    }
}
