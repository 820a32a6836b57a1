package org.fugacity.thermodynamics.analyses;

import java.util.List;
import org.fugacity.api.InlineSettings;
import org.fugacity.api.Plugin;
import org.fugacity.api.Setting;
import org.fugacity.api.analysis.Analysis;
import org.fugacity.api.analysis.AnalysisPlugin;
import org.fugacity.thermodynamics.DescribedPlugin;
import org.fugacity.thermodynamics.figures.EosFigures;
import org.fugacity.thermodynamics.pressure.Expansion;
import org.fugacity.thermodynamics.state.Quantity;
import org.fugacity.thermodynamics.state.Trust;
import org.osgi.service.component.annotations.Component;

/** The analysis {@code eos}: the equation of state against mu_l/T. */
@Component(service = AnalysisPlugin.class, property = Plugin.NAME + "=eos")
public final class Eos extends DescribedPlugin<Eos.Settings> implements AnalysisPlugin<Eos.Settings> {
    private static final List<Quantity> QUANTITIES = List.of(
            Quantity.MU_HEAVY,
            Quantity.DELTA_PRESSURE,
            Quantity.DELTA_INTERACTION,
            Quantity.DELTA_ENERGY,
            Quantity.PRESSURE,
            Quantity.INTERACTION,
            Quantity.ENERGY,
            Quantity.ENTROPY,
            Quantity.N_LIGHT,
            Quantity.N_HEAVY);

    /** The points in the plane of mu_l/T and mu_h/T. */
    public record Settings(
            @Setting(value = "the values of mu_l/T", orElse = "[0, 0.2, 0.4, 0.6, 0.8, 1.0]")
            List<Double> muLight,

            @Setting(value = "mu_h/T, or neutral to tune it to n_s = 0", orElse = "neutral")
            MuHeavy muHeavy,

            @InlineSettings Trust trust) {
        public Settings {
            muLight = SettingChecks.potentials("mu-light", muLight);
            muHeavy.fixed().ifPresent(value -> SettingChecks.potential("mu-heavy", value));
        }
    }

    public Eos() {
        super("Pressure, interaction measure, energy, entropy and densities against mu_l/T", Settings.class);
    }

    @Override
    public Analysis create(Settings settings) {
        return EnsembleScan.alongLight(settings.muHeavy().conditions(), settings.muLight(), QUANTITIES)
                .analysis(Expansion.TAYLOR, settings.trust(), EosFigures::eos);
    }
}
