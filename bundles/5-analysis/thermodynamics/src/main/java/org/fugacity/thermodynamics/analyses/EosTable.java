package org.fugacity.thermodynamics.analyses;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fugacity.api.Plugin;
import org.fugacity.api.Require;
import org.fugacity.api.Setting;
import org.fugacity.api.analysis.Analysis;
import org.fugacity.api.analysis.AnalysisPlugin;
import org.fugacity.lines.Constraint;
import org.fugacity.lines.Grid;
import org.fugacity.lines.Status;
import org.fugacity.numerics.Estimate;
import org.fugacity.thermodynamics.DescribedPlugin;
import org.fugacity.thermodynamics.matter.Outcome;
import org.fugacity.thermodynamics.matter.Quantity;
import org.fugacity.thermodynamics.matter.State;
import org.fugacity.thermodynamics.matter.Target;
import org.osgi.service.component.annotations.Component;

/** The analysis {@code eos-table}: a grid in T and mu_B for hydrodynamics, all of it from one interpolated pressure. */
@Component(service = AnalysisPlugin.class, property = Plugin.NAME + "=eos-table")
public final class EosTable extends DescribedPlugin<EosTable.Settings> implements AnalysisPlugin<EosTable.Settings> {
    private static final List<Quantity> COLUMNS = List.of(
            Quantity.PRESSURE, Quantity.ENERGY, Quantity.ENTROPY, Quantity.N_BARYON, Quantity.N_CHARGE, Quantity.CS2);
    private static final List<Quantity> POTENTIALS = List.of(Quantity.MU_CHARGE, Quantity.MU_STRANGENESS);
    private static final List<Quantity> QUANTITIES =
            Stream.concat(POTENTIALS.stream(), COLUMNS.stream()).toList();
    private static final double DEFAULT_HIGHEST_MU = 400;
    private static final int DEFAULT_STEPS = 8;

    /** The grid, its conditions, and the range that is trusted. */
    public record Settings(
            @Setting(TemperatureScan.GRID_HELP) Optional<Grid> temperature,

            @Setting("{from, to, step} of mu_B in MeV; by default 0 to 400 by 50")
            Optional<Grid> muBaryonMev,

            @Setting(value = Constraint.HELP, orElse = "collision")
            Constraint conditions,

            @Setting(value = WantedConditions.CHARGE_HELP, orElse = WantedConditions.CHARGE_DEFAULT)
            double chargePerBaryon,

            @Setting(value = "the mu_B/T above which a point is marked beyond-range", orElse = "2.5")
            double trustedMuBaryon,

            @Setting(
                    value = "the last order's share of n_B above which a point is marked not-converged",
                    orElse = "0.1")
            double trustedShare,

            @Setting(value = TemperatureScan.RECONCILE_HELP, orElse = "true")
            boolean reconcile) {
        public Settings {
            WantedConditions.checkCharge(chargePerBaryon);
            SettingChecks.upperLimit("trusted-mu-baryon", trustedMuBaryon);
            Require.positive("trusted-share", trustedShare);
        }
    }

    public EosTable() {
        super("p, e, s, n_B and c_s^2 on a grid of T and mu_B, for hydrodynamics", Settings.class);
    }

    @Override
    public Analysis create(Settings settings) {
        List<Double> potentials =
                settings.muBaryonMev().orElse(Grid.AUTOMATIC).values(0, DEFAULT_HIGHEST_MU, DEFAULT_STEPS);
        return new TemperatureScan(
                        WantedConditions.of(settings.conditions(), settings.chargePerBaryon()),
                        settings.temperature(),
                        settings.reconcile())
                .analysis((point, rows) -> {
                    for (double mu : potentials) {
                        double overT = mu / point.temperature();
                        Target target = Target.potential(overT);
                        Outcome outcome = point.solve(target, QUANTITIES);
                        Status status = outcome.state()
                                .filter(unused -> outcome.status() == Status.OK)
                                .map(state -> trust(state, overT, settings))
                                .orElse(outcome.status());
                        point.begin(rows, status)
                                .number("mu_baryon_mev", mu)
                                .conditions(point.conditions())
                                .status(status)
                                .number(
                                        "last_share",
                                        outcome.state().map(State::lastShare).orElse(Double.NaN));
                        POTENTIALS.forEach(potential -> rows.estimate(
                                potential + "_mev",
                                Estimate.sum(List.of(outcome.get(potential)), point.temperature())));
                        rows.quantities(COLUMNS, outcome).number("cs2_spread", point.soundSpread(target, outcome));
                    }
                });
    }

    private static Status trust(State state, double muBaryon, Settings settings) {
        if (muBaryon > settings.trustedMuBaryon()) {
            return Status.BEYOND_RANGE;
        }
        return state.lastShare() > settings.trustedShare() ? Status.NOT_CONVERGED : Status.OK;
    }
}
