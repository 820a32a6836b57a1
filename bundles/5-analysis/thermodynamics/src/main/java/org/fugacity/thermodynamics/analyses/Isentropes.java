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
import org.fugacity.thermodynamics.state.Conditions;
import org.fugacity.thermodynamics.state.Quantity;
import org.fugacity.thermodynamics.state.Trust;
import org.osgi.service.component.annotations.Component;

/** The analysis {@code isentropes}: the points of given s/n_B with n_s = 0. */
@Component(service = AnalysisPlugin.class, property = Plugin.NAME + "=isentropes")
public final class Isentropes extends DescribedPlugin<Isentropes.Settings>
        implements AnalysisPlugin<Isentropes.Settings> {
    private static final List<Quantity> QUANTITIES = List.of(
            Quantity.MU_LIGHT,
            Quantity.MU_HEAVY,
            Quantity.PRESSURE,
            Quantity.INTERACTION,
            Quantity.ENERGY,
            Quantity.ENTROPY,
            Quantity.N_LIGHT,
            Quantity.CHI_UU,
            Quantity.CHI_SS,
            Quantity.CHI_US);

    /** The isentropes, and how far they are sought. */
    public record Settings(
            @Setting(value = EntropyPerBaryon.HELP, orElse = EntropyPerBaryon.DEFAULT)
            List<EntropyPerBaryon> entropyPerBaryon,

            @Setting(value = "the largest mu_l/T at which one is sought", orElse = "2")
            double maxMuLight,

            @InlineSettings Trust trust) {
        public Settings {
            entropyPerBaryon = SettingChecks.list("entropy-per-baryon", entropyPerBaryon);
            SettingChecks.upperLimit("max-mu-light", maxMuLight);
        }
    }

    public Isentropes() {
        super("The equation of state along lines of constant s/n_B, with n_s = 0", Settings.class);
    }

    @Override
    public Analysis create(Settings settings) {
        return EnsembleScan.isentropes(
                        Conditions.NEUTRAL, settings.entropyPerBaryon(), settings.maxMuLight(), QUANTITIES)
                .analysis(Expansion.TAYLOR, settings.trust(), EosFigures::isentropes);
    }
}
