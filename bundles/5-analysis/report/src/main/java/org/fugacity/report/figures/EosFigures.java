package org.fugacity.report.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.fugacity.api.Cell;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Powers;
import org.fugacity.report.chart.Figure;
import org.fugacity.report.chart.Label;
import org.fugacity.report.chart.Panel;
import org.fugacity.report.chart.Quantity;
import org.fugacity.report.data.Digits;
import org.fugacity.report.data.Results;
import org.fugacity.report.data.Row;

/** Thermodynamics in mu_l and mu_h: at fixed mu_l/T, and along isentropes. */
final class EosFigures {
    private static final String NEUTRAL = "*μ*_{*h*} is tuned to *n*_{*s*} = 0.";

    /** A root of n_s leaves far less than this. */
    private static final double TUNED = 1e-7;

    private EosFigures() {}

    static List<Figure> atFixedPotential(Results results, Overlays overlays) {
        var figures = new ArrayList<Figure>();
        for (Results.Sheet sheet : results.sheets("eos")) {
            String name = sheet.file();
            String condition = condition(sheet.rows());
            Curves all = Curves.scan(sheet.rows(), "mu_light");
            Curves dense = condition.equals(NEUTRAL) ? all.withoutZero("mu_light") : all;
            if (sheet.rows().stream().noneMatch(row -> Math.abs(row.number("n_heavy")) > TUNED)) {
                figures.add(strangeness(results, sheet));
            }
            figures.add(new Figure(
                    name + "-changes",
                    "What the chemical potentials add to the pressure, the interaction measure and the energy density. "
                            + condition,
                    3,
                    dense.panels("delta_pressure", "delta_interaction", "delta_energy")));
            figures.add(new Figure(
                    name + "-density", "The density of light quarks. " + condition, 1, dense.panels("n_light")));
            figures.add(overlays.atZeroPotential(new Figure(
                    name + "-totals",
                    "Pressure, interaction measure, energy density and entropy density, with their parts at *μ* = 0. "
                            + condition,
                    2,
                    all.panels("pressure", "interaction", "energy", "entropy"))));
        }
        for (Results.Sheet sheet : results.sheets("susceptibilities")) {
            figures.add(new Figure(
                    sheet.file(),
                    "The light, the strange and the mixed quark number susceptibility. " + condition(sheet.rows()),
                    3,
                    Curves.scan(sheet.rows(), "mu_light").panels("chi_uu", "chi_ss", "chi_us")));
        }
        return figures;
    }

    static List<Figure> alongIsentropes(Results results) {
        var figures = new ArrayList<Figure>();
        for (Results.Sheet sheet : results.sheets("isentropes")) {
            String name = sheet.file();
            String along = " along lines of constant entropy per baryon, with *n*_{*s*} = 0.";
            Curves all = isentropes(sheet, "mu_light", "mu_heavy");
            Curves dense = all.withoutZero("mu_light");
            figures.add(new Figure(
                    name + "-path",
                    "The chemical potentials" + along,
                    2,
                    dense.panels("mu_light_mev", "mu_heavy_mev")));
            figures.add(new Figure(
                    name + "-eos",
                    "Pressure, interaction measure and energy density" + along,
                    3,
                    all.panels("pressure", "interaction", "energy")));
            figures.add(
                    new Figure(name + "-density", "The density of light quarks" + along, 1, dense.panels("n_light")));
            figures.add(new Figure(
                    name + "-susceptibilities",
                    "The quark number susceptibilities" + along,
                    3,
                    all.panels("chi_uu", "chi_ss", "chi_us")));
        }
        return figures;
    }

    /** A series for each s/n_B. Each of the potentials gains a twin in MeV. */
    static Curves isentropes(Results.Sheet sheet, String... potentials) {
        var rows = new ArrayList<Row>();
        for (Row row : sheet.rows()) {
            Row scaled = row;
            for (String mu : potentials) {
                double temperature = row.number("temperature");
                scaled = scaled.with(mu + "_mev", Cell.of(row.number(mu) * temperature))
                        .with(mu + "_mev_error", Cell.of(row.error(mu) * temperature));
            }
            rows.add(scaled);
        }
        return Curves.acrossEnsembles(rows, Curves.Key.of("entropy_per_baryon"));
    }

    /** A fixed mu_h is the same in every row; a tuned one changes with mu_l, unless no root was found. */
    private static String condition(List<Row> rows) {
        double[] values = rows.stream()
                .mapToDouble(row -> row.number("mu_heavy") + 0.0)
                .distinct()
                .toArray();
        return values.length == 1 && Double.isFinite(values[0])
                ? "*μ*_{*h*}/*T* = " + Digits.of(values[0]) + "."
                : NEUTRAL;
    }

    /** The table's n_s is zero on every replica. Here mu_h stays at its tuned value, which shows how well n_s = 0 is known. */
    private static Figure strangeness(Results results, Results.Sheet sheet) {
        Map<String, List<Row>> byEnsemble = Results.grouped(sheet.rows(), "ensemble");
        var before = new ArrayList<Row>();
        var after = new ArrayList<Row>();
        for (EnsembleResult ensemble : results.ensembles()) {
            for (Row row : byEnsemble.getOrDefault(ensemble.name(), List.of())) {
                double light = row.number("mu_light");
                Row untuned = row.text("status").equals("unstable") ? row : row.with("status", Cell.empty());
                before.add(untuned.with("n_heavy", strangeDensity(ensemble, light, 0)));
                after.add(row.with("n_heavy", strangeDensity(ensemble, light, row.number("mu_heavy"))));
            }
        }
        Curves tuned = Curves.scan(after, "mu_light").withoutZero("mu_light");
        String symbol = Quantities.symbol("n_heavy");
        List<Panel.Guide> zero = List.of(Panel.Guide.ZERO);
        Panel left = Curves.scan(before, "mu_light")
                .withoutZero("mu_light")
                .panel(Quantity.of("n_heavy_before", symbol), "n_heavy", zero)
                .titled(Label.of("*μ*_{*h*} = 0"));
        Panel right = tuned.panel(Quantity.of("n_heavy_after", symbol), "n_heavy", zero)
                .titled(Label.of("*μ*_{*h*} tuned"));
        return new Figure(
                sheet.file() + "-strangeness",
                "The density of strange quarks before and after tuning, and the *μ*_{*h*} that makes it vanish. "
                        + "The errors after tuning are those at that fixed *μ*_{*h*}.",
                3,
                List.of(left.spanning(right), right.spanning(left), tuned.panel("mu_heavy")));
    }

    /** n_s/T^3 = sum m c_nm x^n y^(m-1). */
    private static Estimate strangeDensity(EnsembleResult ensemble, double x, double y) {
        Map<Powers, Estimate> c = ensemble.coefficients().pressure();
        double[] weights = c.keySet().stream()
                .mapToDouble(p -> p.get(1) == 0 ? 0 : p.get(1) * Math.pow(x, p.get(0)) * Math.pow(y, p.get(1) - 1))
                .toArray();
        return Estimate.sum(List.copyOf(c.values()), weights);
    }
}
