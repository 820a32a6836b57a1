package org.fugacity.thermodynamics.analyses;

import java.util.List;
import java.util.Optional;
import org.fugacity.api.Plugin;
import org.fugacity.api.Setting;
import org.fugacity.api.analysis.Analysis;
import org.fugacity.api.analysis.AnalysisPlugin;
import org.fugacity.lines.Constraint;
import org.fugacity.lines.Grid;
import org.fugacity.thermodynamics.DescribedPlugin;
import org.fugacity.thermodynamics.matter.Outcome;
import org.fugacity.thermodynamics.matter.Quantity;
import org.fugacity.thermodynamics.matter.Target;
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

            @Setting(TemperatureScan.GRID_HELP) Optional<Grid> temperature,

            @Setting(value = Constraint.HELP, orElse = "collision")
            Constraint conditions,

            @Setting(value = WantedConditions.CHARGE_HELP, orElse = WantedConditions.CHARGE_DEFAULT)
            double chargePerBaryon,

            @Setting(value = TemperatureScan.RECONCILE_HELP, orElse = "true")
            boolean reconcile) {
        public Settings {
            entropyPerBaryon = SettingChecks.list("entropy-per-baryon", entropyPerBaryon);
            SettingChecks.upperLimit("max-mu-baryon", maxMuBaryon);
            WantedConditions.checkCharge(chargePerBaryon);
        }
    }

    public SoundSpeed() {
        super("The speed of sound along isentropes, from a smooth interpolation in T", Settings.class);
    }

    @Override
    public Analysis create(Settings settings) {
        List<Target> targets = EntropyPerBaryon.targets(settings.entropyPerBaryon(), settings.maxMuBaryon());
        return new TemperatureScan(
                        WantedConditions.of(settings.conditions(), settings.chargePerBaryon()),
                        settings.temperature(),
                        settings.reconcile())
                .analysis((point, rows) -> {
                    for (Target target : targets) {
                        Outcome outcome = point.solve(target, QUANTITIES);
                        point.begin(rows, outcome.status())
                                .conditions(point.conditions())
                                .number("entropy_per_baryon", target.label())
                                .status(outcome.status())
                                .quantities(QUANTITIES, outcome)
                                .number("cs2_spread", point.soundSpread(target, outcome));
                    }
                });
    }
}
