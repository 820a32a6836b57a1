package org.fugacity.thermodynamics.analyses;

import java.util.List;
import org.fugacity.api.InlineSettings;
import org.fugacity.api.Plugin;
import org.fugacity.api.Setting;
import org.fugacity.api.analysis.Analysis;
import org.fugacity.api.analysis.AnalysisPlugin;
import org.fugacity.lines.Constraint;
import org.fugacity.thermodynamics.DescribedPlugin;
import org.fugacity.thermodynamics.figures.CollisionFigures;
import org.fugacity.thermodynamics.pressure.Expansion;
import org.fugacity.thermodynamics.state.Quantity;
import org.fugacity.thermodynamics.state.Trust;
import org.osgi.service.component.annotations.Component;

/** The analysis {@code collision-eos}: the equation of state against mu_B/T, with n_S = 0 and a given n_Q/n_B. */
@Component(service = AnalysisPlugin.class, property = Plugin.NAME + "=collision-eos")
public final class CollisionEos extends DescribedPlugin<CollisionEos.Settings>
        implements AnalysisPlugin<CollisionEos.Settings> {
    private static final List<Quantity> QUANTITIES = List.of(
            Quantity.MU_CHARGE,
            Quantity.MU_STRANGENESS,
            Quantity.DELTA_PRESSURE,
            Quantity.DELTA_INTERACTION,
            Quantity.DELTA_ENERGY,
            Quantity.PRESSURE,
            Quantity.INTERACTION,
            Quantity.ENERGY,
            Quantity.ENTROPY,
            Quantity.N_BARYON,
            Quantity.N_CHARGE);

    /** The points, and the nuclei. */
    public record Settings(
            @Setting(value = "the values of mu_B/T", orElse = "[0, 0.5, 1.0, 1.5, 2.0, 2.5]")
            List<Double> muBaryon,

            @Setting(value = Constraint.CHARGE_HELP, orElse = Constraint.CHARGE_DEFAULT)
            double chargePerBaryon,

            @Setting(value = Expansion.HELP, orElse = "taylor")
            Expansion expansion,

            @InlineSettings Trust trust) {
        public Settings {
            muBaryon = SettingChecks.potentials("mu-baryon", muBaryon);
            Constraint.checkCharge(chargePerBaryon);
        }
    }

    public CollisionEos() {
        super("The equation of state against mu_B/T in a collision: n_S = 0 and a given n_Q/n_B", Settings.class);
    }

    @Override
    public Analysis create(Settings settings) {
        return EnsembleScan.alongBaryon(settings.chargePerBaryon(), settings.muBaryon(), QUANTITIES)
                .analysis(settings.expansion(), settings.trust(), CollisionFigures::eos);
    }
}
