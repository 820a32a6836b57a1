package org.fugacity.thermodynamics.analyses;

import java.util.List;
import java.util.Optional;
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

/** The analysis {@code sound-speed}: c_s^2 = dp/de along isentropes, between the ensembles' temperatures. */
@Component(service = AnalysisPlugin.class, property = Plugin.NAME + "=sound-speed")
public final class SoundSpeed extends DescribedPlugin<SoundSpeed.Settings>
        implements AnalysisPlugin<SoundSpeed.Settings> {
    private static final List<Quantity> QUANTITIES = List.of(
            Quantity.MU_BARYON, Quantity.PRESSURE, Quantity.ENERGY, Quantity.ENTROPY, Quantity.N_BARYON, Quantity.CS2);

    /** The isentropes, their conditions and the temperatures. */
    public record Settings(
            @Setting(value = EntropyPerBaryon.HELP, orElse = EntropyPerBaryon.DEFAULT)
            List<EntropyPerBaryon> entropyPerBaryon,

            @Setting(value = CollisionIsentropes.LIMIT_HELP, orElse = CollisionIsentropes.LIMIT_DEFAULT)
            double maxMuBaryon,

            @Setting(LineScan.GRID_HELP) Optional<Grid> temperature,

            @Setting(value = Constraint.HELP, orElse = "collision")
            Constraint conditions,

            @Setting(value = Constraint.CHARGE_HELP, orElse = Constraint.CHARGE_DEFAULT)
            double chargePerBaryon,

            @InlineSettings LineScan scan) {
        public Settings {
            entropyPerBaryon = SettingChecks.list("entropy-per-baryon", entropyPerBaryon);
            SettingChecks.upperLimit("max-mu-baryon", maxMuBaryon);
            Constraint.checkCharge(chargePerBaryon);
        }
    }

    public SoundSpeed() {
        super("The speed of sound along isentropes, from a smooth interpolation in T", Settings.class);
    }

    @Override
    public Analysis create(Settings settings) {
        List<Target> targets = EntropyPerBaryon.targets(settings.entropyPerBaryon(), settings.maxMuBaryon());
        var wanted = WantedConditions.of(settings.conditions(), settings.chargePerBaryon());
        return LineScan.TOTALS.in(settings.scan().expansion()).analysis(context -> {
            var rows = new StateRows(context);
            settings.scan().forEach(context, LineScan.TOTALS, LineScan.on(settings.temperature()), isotherm -> {
                Conditions conditions = wanted.conditions(isotherm.line().members());
                for (Target target : targets) {
                    Outcome outcome = isotherm.solve(conditions, target, QUANTITIES);
                    rows.next(isotherm.line(), isotherm.temperature(), outcome.status())
                            .with(isotherm.column())
                            .with(WantedConditions.column(conditions))
                            .number("entropy_per_baryon", target.label())
                            .status(outcome.status())
                            .with(StateRows.columns(QUANTITIES, outcome))
                            .number("cs2_spread", isotherm.soundSpread(conditions, outcome));
                }
                wanted.tell(isotherm.line().members(), context);
            });
            CollisionFigures.soundSpeed(context, rows.publish());
        });
    }
}
