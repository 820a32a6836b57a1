package org.fugacity.thermodynamics.analyses;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fugacity.api.InlineSettings;
import org.fugacity.api.Plugin;
import org.fugacity.api.Setting;
import org.fugacity.api.analysis.Analysis;
import org.fugacity.api.analysis.AnalysisPlugin;
import org.fugacity.lines.Constraint;
import org.fugacity.lines.Grid;
import org.fugacity.thermodynamics.DescribedPlugin;
import org.fugacity.thermodynamics.figures.CollisionFigures;
import org.fugacity.thermodynamics.state.Conditions;
import org.fugacity.thermodynamics.state.Outcome;
import org.fugacity.thermodynamics.state.Quantity;
import org.fugacity.thermodynamics.state.Target;
import org.osgi.service.component.annotations.Component;

/** The analysis {@code eos-table}: a grid in T and mu_B for hydrodynamics, all of it from one interpolated pressure. */
@Component(service = AnalysisPlugin.class, property = Plugin.NAME + "=eos-table")
public final class EosTable extends DescribedPlugin<EosTable.Settings> implements AnalysisPlugin<EosTable.Settings> {
    private static final List<Quantity> COLUMNS = List.of(
            Quantity.PRESSURE, Quantity.ENERGY, Quantity.ENTROPY, Quantity.N_BARYON, Quantity.N_CHARGE, Quantity.CS2);
    private static final List<Quantity> QUANTITIES = Stream.concat(
                    Stream.of(Quantity.MU_CHARGE, Quantity.MU_STRANGENESS), COLUMNS.stream())
            .toList();
    static final String MU_HELP = "{from, to, step} of mu_B in MeV; by default 0 to 400 by 50";
    private static final double DEFAULT_HIGHEST_MU = 400;
    private static final int DEFAULT_STEPS = 8;

    /** The grid, its conditions, and the range that is trusted. */
    public record Settings(
            @Setting(LineScan.GRID_HELP) Optional<Grid> temperature,

            @Setting(MU_HELP) Optional<Grid> muBaryonMev,

            @Setting(value = Constraint.HELP, orElse = "collision")
            Constraint conditions,

            @Setting(value = Constraint.CHARGE_HELP, orElse = Constraint.CHARGE_DEFAULT)
            double chargePerBaryon,

            @Setting(LineScan.RANGE_HELP) Optional<Double> trustedMuBaryon,
            @InlineSettings LineScan scan) {
        public Settings {
            Constraint.checkCharge(chargePerBaryon);
            trustedMuBaryon.ifPresent(value -> SettingChecks.upperLimit("trusted-mu-baryon", value));
        }
    }

    public EosTable() {
        super("p, e, s, n_B and c_s^2 on a grid of T and mu_B, for hydrodynamics", Settings.class);
    }

    @Override
    public Analysis create(Settings settings) {
        List<Double> potentials = potentials(settings.muBaryonMev());
        var wanted = WantedConditions.of(settings.conditions(), settings.chargePerBaryon());
        return LineScan.TOTALS.in(settings.scan().expansion()).analysis(context -> {
            var rows = new StateRows(context);
            settings.scan().forEach(context, LineScan.TOTALS, LineScan.on(settings.temperature()), isotherm -> {
                Conditions conditions = wanted.conditions(isotherm.line().members());
                potentials.forEach(mu -> add(rows, isotherm, conditions, mu, settings));
                wanted.tell(isotherm.line().members(), context);
            });
            CollisionFigures.table(context, rows.publish());
        });
    }

    static List<Double> potentials(Optional<Grid> grid) {
        return grid.orElse(Grid.AUTOMATIC).values(0, DEFAULT_HIGHEST_MU, DEFAULT_STEPS);
    }

    private static void add(StateRows rows, Isotherm isotherm, Conditions conditions, double mu, Settings settings) {
        double t = isotherm.temperature();
        Outcome outcome = settings.scan()
                .withinRange(
                        isotherm.solve(conditions, Target.potential(mu / t), QUANTITIES),
                        mu / t,
                        settings.trustedMuBaryon());
        rows.next(isotherm.line(), t, outcome.status())
                .with(isotherm.column())
                .number("mu_baryon_mev", mu)
                .with(WantedConditions.column(conditions))
                .status(outcome.status())
                .number("last_share", isotherm.lastShare(outcome))
                .with(StateRows.tunedPotentials(outcome, t))
                .with(StateRows.columns(COLUMNS, outcome))
                .number("cs2_spread", isotherm.soundSpread(conditions, outcome));
    }
}
