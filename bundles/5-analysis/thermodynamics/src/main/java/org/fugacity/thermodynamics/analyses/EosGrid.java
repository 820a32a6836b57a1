package org.fugacity.thermodynamics.analyses;

import java.util.List;
import java.util.Optional;
import org.fugacity.api.InlineSettings;
import org.fugacity.api.Plugin;
import org.fugacity.api.Require;
import org.fugacity.api.Setting;
import org.fugacity.api.analysis.Analysis;
import org.fugacity.api.analysis.AnalysisPlugin;
import org.fugacity.lines.Grid;
import org.fugacity.thermodynamics.DescribedPlugin;
import org.fugacity.thermodynamics.figures.CollisionFigures;
import org.fugacity.thermodynamics.state.Conditions;
import org.fugacity.thermodynamics.state.Outcome;
import org.fugacity.thermodynamics.state.Quantity;
import org.fugacity.thermodynamics.state.Target;
import org.osgi.service.component.annotations.Component;

/** The analysis {@code eos-grid}: the equation of state at given T, mu_B, mu_Q and mu_S, under no condition. */
@Component(service = AnalysisPlugin.class, property = Plugin.NAME + "=eos-grid")
public final class EosGrid extends DescribedPlugin<EosGrid.Settings> implements AnalysisPlugin<EosGrid.Settings> {
    private static final List<Quantity> QUANTITIES = List.of(
            Quantity.PRESSURE,
            Quantity.ENTROPY,
            Quantity.ENERGY,
            Quantity.N_BARYON,
            Quantity.N_CHARGE,
            Quantity.N_STRANGENESS,
            Quantity.CS2);

    /** Each row carries all its errors, which takes milliseconds. A hydro table has none, and holds millions. */
    private static final int MAX_ROWS = 200_000;

    private static final double HIGHEST_MEV = 5000;

    /** The grid, and the range that is trusted. */
    public record Settings(
            @Setting(LineScan.GRID_HELP) Optional<Grid> temperature,
            @Setting(EosTable.MU_HELP) Optional<Grid> muBaryonMev,

            @Setting(value = "the values of mu_Q in MeV", orElse = "[0]")
            List<Double> muChargeMev,

            @Setting(value = "the values of mu_S in MeV", orElse = "[0]")
            List<Double> muStrangenessMev,

            @Setting(LineScan.RANGE_HELP) Optional<Double> trustedMuBaryon,
            @InlineSettings LineScan scan) {
        public Settings {
            muChargeMev = inMev("mu-charge-mev", muChargeMev);
            muStrangenessMev = inMev("mu-strangeness-mev", muStrangenessMev);
            trustedMuBaryon.ifPresent(value -> SettingChecks.upperLimit("trusted-mu-baryon", value));
        }

        private static List<Double> inMev(String key, List<Double> values) {
            values.forEach(value -> Require.within(key, value, -HIGHEST_MEV, HIGHEST_MEV));
            return SettingChecks.list(key, values);
        }
    }

    public EosGrid() {
        super("p, s, e, the three densities and c_s^2 on a grid of T, mu_B, mu_Q and mu_S", Settings.class);
    }

    @Override
    public Analysis create(Settings settings) {
        List<Double> baryon = EosTable.potentials(settings.muBaryonMev());
        long points = (long) baryon.size()
                * settings.muChargeMev().size()
                * settings.muStrangenessMev().size();
        return LineScan.TOTALS
                .in(settings.scan().expansion())
                .whenListed(
                        line -> Optional.of("it would have more than " + MAX_ROWS
                                        + " rows for one line. Give longer steps, or use hydro-table.")
                                .filter(unused -> points
                                                * LineScan.on(settings.temperature())
                                                        .apply(line)
                                                        .size()
                                        > MAX_ROWS),
                        context -> {
                            var rows = new StateRows(context);
                            settings.scan()
                                    .forEach(
                                            context, LineScan.TOTALS, LineScan.on(settings.temperature()), isotherm -> {
                                                for (double b : baryon) {
                                                    for (double q : settings.muChargeMev()) {
                                                        settings.muStrangenessMev()
                                                                .forEach(s -> add(rows, isotherm, settings, b, q, s));
                                                    }
                                                }
                                            });
                            CollisionFigures.grid(context, rows.publish());
                        });
    }

    private static void add(StateRows rows, Isotherm isotherm, Settings settings, double b, double q, double s) {
        double t = isotherm.temperature();
        Outcome outcome = settings.scan()
                .withinRange(
                        isotherm.solve(Conditions.at(q / t, s / t), Target.potential(b / t), QUANTITIES),
                        b / t,
                        settings.trustedMuBaryon());
        rows.next(isotherm.line(), t, outcome.status())
                .with(isotherm.column())
                .number("mu_baryon_mev", b)
                .number("mu_charge_mev", q)
                .number("mu_strangeness_mev", s)
                .status(outcome.status())
                .with(StateRows.columns(QUANTITIES, outcome));
    }
}
