package org.fugacity.thermodynamics.figures;

import static org.fugacity.api.figure.Chapter.EQUATION_OF_STATE;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import org.fugacity.api.Cell;
import org.fugacity.api.Column;
import org.fugacity.api.Row;
import org.fugacity.api.Table;
import org.fugacity.api.analysis.AnalysisContext;
import org.fugacity.api.figure.Chapter;
import org.fugacity.api.figure.Figure;
import org.fugacity.api.figure.Figure.Overlay;
import org.fugacity.api.figure.Panel;
import org.fugacity.lines.Status;
import org.fugacity.lines.table.Captions;
import org.fugacity.lines.table.Columns;
import org.fugacity.lines.table.Headlines;
import org.fugacity.lines.table.Plot;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Series;

/** Thermodynamics in mu_l and mu_h: at fixed mu_l/T, and along isentropes. */
public final class EosFigures {
    private static final Chapter ISENTROPES = new Chapter(40, "Isentropes");
    private static final String NEUTRAL = "*μ*_{*h*} is tuned to *n*_{*s*} = 0.";

    /** A root of n_s leaves far less than this. */
    private static final double TUNED = 1e-7;

    private static final double HEADLINE_MU = 0.6;

    private EosFigures() {}

    public static void eos(AnalysisContext context, Table table) {
        String name = context.name();
        String condition = condition(table);
        Plot all = Plot.scanning(table, "mu_light");
        Plot dense = condition.equals(NEUTRAL) ? all.withoutZero("mu_light") : all;
        if (table.read().stream().noneMatch(row -> Math.abs(row.number("n_heavy")) > TUNED)) {
            context.show(strangeness(context, table));
        }
        context.show(Figure.of(
                        name + "-changes",
                        EQUATION_OF_STATE,
                        "What the chemical potentials add to the pressure, the interaction measure and the energy density. "
                                + condition,
                        dense.panels("delta_pressure", "delta_interaction", "delta_energy"))
                .leading());
        context.show(Figure.of(
                name + "-density",
                EQUATION_OF_STATE,
                "The density of light quarks. " + condition,
                dense.panels("n_light")));
        context.show(Figure.of(
                        name + "-totals",
                        EQUATION_OF_STATE,
                        "Pressure, interaction measure, energy density and entropy density, with their parts at *μ* = 0. "
                                + condition,
                        all.panels("pressure", "interaction", "energy", "entropy"))
                .under(Overlay.ZERO_POTENTIAL));
        Headlines.show(context, table, "delta_pressure", "mu_light", HEADLINE_MU);
        Headlines.show(context, table, "n_light", "mu_light", HEADLINE_MU);
    }

    public static void susceptibilities(AnalysisContext context, Table table) {
        context.show(Figure.of(
                context.name(),
                EQUATION_OF_STATE,
                "The light, the strange and the mixed quark number susceptibility. " + condition(table),
                Plot.scanning(table, "mu_light").panels("chi_uu", "chi_ss", "chi_us")));
    }

    public static void isentropes(AnalysisContext context, Table table) {
        String name = context.name();
        String along = " along lines of constant entropy per baryon, with *n*_{*s*} = 0.";
        Plot all = byEntropy(table, "mu_light", "mu_heavy");
        Plot dense = all.withoutZero("mu_light");
        context.show(Figure.of(
                name + "-path",
                ISENTROPES,
                "The chemical potentials" + along,
                dense.panels("mu_light_mev", "mu_heavy_mev")));
        context.show(Figure.of(
                        name + "-eos",
                        ISENTROPES,
                        "Pressure, interaction measure and energy density" + along,
                        all.panels("pressure", "interaction", "energy"))
                .leading());
        context.show(Figure.of(
                name + "-density", ISENTROPES, "The density of light quarks" + along, dense.panels("n_light")));
        context.show(Figure.of(
                name + "-susceptibilities",
                ISENTROPES,
                "The quark number susceptibilities" + along,
                all.panels("chi_uu", "chi_ss", "chi_us")));
    }

    /** A series for each s/n_B. Each of the potentials gains a twin in MeV. */
    static Plot byEntropy(Table table, String... potentials) {
        Table scaled = table;
        for (String mu : potentials) {
            Column inMev = Columns.of(mu + "_mev");
            scaled = scaled.with(inMev, row -> Cell.of(row.number(mu) * row.number("temperature")))
                    .with(Column.named(inMev.errorName()), row -> Cell.of(row.error(mu) * row.number("temperature")));
        }
        return Plot.of(scaled).by("entropy_per_baryon");
    }

    /** For a column that needs no more than a stable state, whatever became of the rest of its row. */
    static Table withStabilityAlone(Table table) {
        return table.with(
                table.column("status"),
                row -> row.status().equals(Status.UNSTABLE.toString()) ? row.cell("status") : Cell.empty());
    }

    /** A fixed mu_h is the same in every row; a tuned one changes with mu_l, unless no root was found. */
    private static String condition(Table table) {
        double[] values = table.read().stream()
                .mapToDouble(row -> row.number("mu_heavy") + 0.0)
                .distinct()
                .toArray();
        return values.length == 1 && Double.isFinite(values[0])
                ? Captions.of(Columns.of("mu_heavy"), values[0]) + "."
                : NEUTRAL;
    }

    /** The table's n_s is zero on every replica. Here mu_h stays at its tuned value, which shows how well n_s = 0 is known. */
    private static Figure strangeness(AnalysisContext context, Table table) {
        Map<String, Series> pressures = new HashMap<>();
        context.ensembles()
                .forEach(ensemble ->
                        pressures.put(ensemble.name(), ensemble.coefficients().pressure()));
        BiFunction<Row, Double, Cell> density = (row, heavy) -> context.cell(strangeDensity(
                Objects.requireNonNull(pressures.get(row.text("ensemble"))), row.number("mu_light"), heavy));
        Column strange = table.column("n_heavy");
        Plot before = Plot.scanning(withStabilityAlone(table).with(strange, row -> density.apply(row, 0.0)), "mu_light")
                .withoutZero("mu_light");
        Plot after = Plot.scanning(table.with(strange, row -> density.apply(row, row.number("mu_heavy"))), "mu_light")
                .withoutZero("mu_light");
        return Figure.of(
                context.name() + "-strangeness",
                EQUATION_OF_STATE,
                "The density of strange quarks before and after tuning, and the *μ*_{*h*} that makes it vanish. "
                        + "The errors after tuning are those at that fixed *μ*_{*h*}.",
                List.of(
                        before.panel("n_heavy", Column.of("n_heavy_before", strange.symbol()))
                                .titled("*μ*_{*h*} = 0")
                                .scaled(Panel.Scale.SHARED),
                        after.panel("n_heavy", Column.of("n_heavy_after", strange.symbol()))
                                .titled("*μ*_{*h*} tuned")
                                .scaled(Panel.Scale.SHARED),
                        after.panel("mu_heavy")));
    }

    /** n_s/T^3 = sum m c_nm x^n y^(m-1). */
    private static Estimate strangeDensity(Series c, double x, double y) {
        double[] weights = c.keySet().stream()
                .mapToDouble(p -> p.get(1) == 0 ? 0 : p.get(1) * Math.pow(x, p.get(0)) * Math.pow(y, p.get(1) - 1))
                .toArray();
        return Estimate.sum(List.copyOf(c.values()), weights);
    }
}
