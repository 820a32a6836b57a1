package org.fugacity.report.figures;

import java.util.ArrayList;
import java.util.List;
import org.fugacity.report.chart.Figure;
import org.fugacity.report.chart.Panel;
import org.fugacity.report.chart.Style;
import org.fugacity.report.data.Digits;
import org.fugacity.report.data.Results;

/** Thermodynamics in mu_B, with no net strangeness and a fixed charge per baryon. */
final class CollisionFigures {
    /** More bands than this hide each other. */
    private static final int MOST_BANDS = 5;

    /** Causality allows up to 1, but a band that passes this says only that c_s^2 is not known there. */
    private static final double LARGEST_CS2 = 0.5;

    private CollisionFigures() {}

    static List<Figure> of(Results results, Overlays overlays) {
        var figures = new ArrayList<Figure>();
        for (Results.Sheet sheet : results.sheets("collision-eos")) {
            Curves scan = Curves.scan(Curves.fewOf(sheet.rows(), "mu_baryon", 7), "mu_baryon");
            figures.add(overlays.atFixedPotential(new Figure(
                    sheet.file(),
                    "The equation of state at fixed *μ*_{*B*}/*T*" + condition(sheet),
                    3,
                    scan.withoutZero("mu_baryon")
                            .panels(
                                    "delta_pressure",
                                    "delta_interaction",
                                    "delta_energy",
                                    "n_baryon",
                                    "mu_strangeness",
                                    "mu_charge"))));
            figures.add(overlays.atFixedPotential(new Figure(
                    sheet.file() + "-totals",
                    "Pressure, interaction measure, energy density and entropy density at fixed *μ*_{*B*}/*T*"
                            + condition(sheet),
                    2,
                    scan.panels("pressure", "interaction", "energy", "entropy"))));
        }
        for (Results.Sheet sheet : results.sheets("collision-isentropes")) {
            Curves all = EosFigures.isentropes(sheet, "mu_baryon", "mu_strangeness", "mu_charge");
            var panels = new ArrayList<>(all.panels("pressure", "interaction", "energy"));
            panels.addAll(all.withoutZero("mu_baryon").panels("mu_baryon_mev", "mu_strangeness_mev", "mu_charge_mev"));
            figures.add(overlays.alongIsentropes(
                    new Figure(sheet.file(), "Lines of constant entropy per baryon" + condition(sheet), 3, panels)));
        }
        for (Results.Sheet sheet : results.sheets("sound-speed")) {
            var bands = new Curves(
                    sheet.rows(), Quantities.TEMPERATURE, Curves.Key.of("entropy_per_baryon"), Style.Form.BAND);
            figures.add(overlays.alongIsentropes(new Figure(
                    sheet.file(),
                    "The squared speed of sound along isentropes, interpolated in temperature" + condition(sheet),
                    1,
                    List.of(soundSpeed(bands)))));
        }
        for (Results.Sheet sheet : results.sheets("eos-table")) {
            var key = Curves.Key.named(
                    "mu_baryon_mev", row -> "*μ*_{*B*} = " + Digits.of(row.number("mu_baryon_mev")) + " MeV");
            var bands = new Curves(
                    Curves.fewOf(sheet.rows(), key.column(), MOST_BANDS), Quantities.TEMPERATURE, key, Style.Form.BAND);
            var panels = new ArrayList<>(bands.panels("pressure", "energy", "entropy"));
            panels.addAll(List.of(bands.withoutZero(key.column()).panel("n_baryon"), soundSpeed(bands)));
            figures.add(new Figure(
                    sheet.file(),
                    "Cuts through the tabulated equation of state where it can be trusted" + condition(sheet),
                    3,
                    panels));
        }
        return figures;
    }

    private static Panel soundSpeed(Curves bands) {
        return bands.panel("cs2").cutOffAt(LARGEST_CS2);
    }

    private static String condition(Results.Sheet sheet) {
        return sheet.rows().stream()
                .findFirst()
                .map(row -> ", with *n*_{*S*} = 0 and *n*_{*Q*}/*n*_{*B*} = "
                        + Digits.of(row.number("charge_per_baryon")) + ".")
                .orElse(".");
    }
}
