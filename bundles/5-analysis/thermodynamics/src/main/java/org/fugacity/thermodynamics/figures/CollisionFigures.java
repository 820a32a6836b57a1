package org.fugacity.thermodynamics.figures;

import static org.fugacity.api.figure.Chapter.COLLISION;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.fugacity.api.Table;
import org.fugacity.api.analysis.AnalysisContext;
import org.fugacity.api.figure.Chapter;
import org.fugacity.api.figure.Figure;
import org.fugacity.api.figure.Figure.Overlay;
import org.fugacity.api.figure.Layer.Form;
import org.fugacity.api.figure.Panel;
import org.fugacity.lines.table.Captions;
import org.fugacity.lines.table.Headlines;
import org.fugacity.lines.table.Plot;

/** Thermodynamics in mu_B, with no net strangeness and a fixed charge per baryon. */
public final class CollisionFigures {
    private static final int MOST_POTENTIALS = 7;

    /** More bands than this hide each other. */
    private static final int MOST_BANDS = 5;

    /** Causality allows up to 1, but a band that passes this says only that c_s^2 is not known there. */
    private static final double LARGEST_CS2 = 0.5;

    private static final double HEADLINE_MU = 2;

    private CollisionFigures() {}

    public static void eos(AnalysisContext context, Table table) {
        Plot scan = Plot.scanning(table, "mu_baryon").atMost(MOST_POTENTIALS);
        context.show(Figure.of(
                        context.name(),
                        COLLISION,
                        "The equation of state at fixed *μ*_{*B*}/*T*" + condition(table),
                        scan.withoutZero("mu_baryon")
                                .panels(
                                        "delta_pressure",
                                        "delta_interaction",
                                        "delta_energy",
                                        "n_baryon",
                                        "mu_strangeness",
                                        "mu_charge"))
                .under(Overlay.FIXED_POTENTIAL)
                .leading());
        context.show(Figure.of(
                        context.name() + "-totals",
                        COLLISION,
                        "Pressure, interaction measure, energy density and entropy density at fixed *μ*_{*B*}/*T*"
                                + condition(table),
                        scan.panels("pressure", "interaction", "energy", "entropy"))
                .under(Overlay.FIXED_POTENTIAL));
        Headlines.show(context, table, "pressure", "mu_baryon", HEADLINE_MU);
        Headlines.show(context, table, "n_baryon", "mu_baryon", HEADLINE_MU);
    }

    public static void isentropes(AnalysisContext context, Table table) {
        Plot all = EosFigures.byEntropy(table, "mu_baryon", "mu_strangeness", "mu_charge");
        var panels = new ArrayList<>(all.panels("pressure", "interaction", "energy"));
        panels.addAll(all.withoutZero("mu_baryon").panels("mu_baryon_mev", "mu_strangeness_mev", "mu_charge_mev"));
        context.show(
                Figure.of(context.name(), COLLISION, "Lines of constant entropy per baryon" + condition(table), panels)
                        .under(Overlay.ISENTROPES)
                        .leading());
    }

    public static void soundSpeed(AnalysisContext context, Table table) {
        context.show(Figure.of(
                        context.name(),
                        COLLISION,
                        "The squared speed of sound along isentropes, interpolated in temperature" + condition(table),
                        List.of(soundSpeed(
                                Plot.of(table).by("entropy_per_baryon").as(Form.BAND))))
                .under(Overlay.ISENTROPES)
                .leading());
        Headlines.show(context, table, "cs2", "entropy_per_baryon", 300);
    }

    public static void table(AnalysisContext context, Table table) {
        Plot bands = Plot.of(table).by("mu_baryon_mev").as(Form.BAND).atMost(MOST_BANDS);
        var panels = new ArrayList<>(bands.panels("pressure", "energy", "entropy"));
        panels.addAll(List.of(bands.withoutZero("mu_baryon_mev").panel("n_baryon"), soundSpeed(bands)));
        context.show(Figure.of(
                        context.name(),
                        COLLISION,
                        "Cuts through the tabulated equation of state" + condition(table),
                        panels)
                .leading());
    }

    /** The cut through a grid in all three potentials at its first mu_Q and mu_S. */
    public static void grid(AnalysisContext context, Table table) {
        table.read().stream().findFirst().ifPresent(first -> {
            Plot cut = Plot.scanning(
                            table.where(row -> Stream.of("mu_charge_mev", "mu_strangeness_mev")
                                    .allMatch(mu -> row.number(mu) == first.number(mu))),
                            "mu_baryon_mev")
                    .atMost(MOST_BANDS);
            context.show(Figure.of(
                            context.name(),
                            Chapter.CHARGES,
                            "The equation of state at " + Captions.of(first, "mu_charge_mev") + " and "
                                    + Captions.of(first, "mu_strangeness_mev") + ".",
                            cut.panels("pressure", "energy", "cs2", "n_baryon", "n_charge", "n_strangeness"))
                    .leading());
        });
    }

    private static Panel soundSpeed(Plot bands) {
        return bands.panel("cs2").cutOffAt(LARGEST_CS2);
    }

    /** The end of a caption. */
    static String condition(Table table) {
        List<String> ratios = table.read().stream()
                .map(row -> Captions.number(row.number("charge_per_baryon")))
                .filter(ratio -> !ratio.isEmpty())
                .distinct()
                .toList();
        return ratios.isEmpty()
                ? "."
                : ", with *n*_{*S*} = 0 and *n*_{*Q*}/*n*_{*B*} = " + String.join(" or ", ratios) + ".";
    }
}
