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
import org.fugacity.thermodynamics.state.Conditions;
import org.fugacity.thermodynamics.state.Quantity;
import org.fugacity.thermodynamics.state.Trust;
import org.osgi.service.component.annotations.Component;

/** The analysis {@code collision-isentropes}: the points of given s/n_B with n_S = 0 and a given n_Q/n_B. */
@Component(service = AnalysisPlugin.class, property = Plugin.NAME + "=collision-isentropes")
public final class CollisionIsentropes extends DescribedPlugin<CollisionIsentropes.Settings>
        implements AnalysisPlugin<CollisionIsentropes.Settings> {
    static final String LIMIT_HELP = "the largest mu_B/T at which an isentrope is sought";
    static final String LIMIT_DEFAULT = "6";

    private static final List<Quantity> QUANTITIES = List.of(
            Quantity.MU_BARYON,
            Quantity.MU_CHARGE,
            Quantity.MU_STRANGENESS,
            Quantity.PRESSURE,
            Quantity.INTERACTION,
            Quantity.ENERGY,
            Quantity.ENTROPY,
            Quantity.N_BARYON,
            Quantity.N_CHARGE);

    /** The isentropes, how far they are sought, and the nuclei. */
    public record Settings(
            @Setting(value = EntropyPerBaryon.HELP, orElse = EntropyPerBaryon.DEFAULT)
            List<EntropyPerBaryon> entropyPerBaryon,

            @Setting(value = LIMIT_HELP, orElse = LIMIT_DEFAULT)
            double maxMuBaryon,

            @Setting(value = Constraint.CHARGE_HELP, orElse = Constraint.CHARGE_DEFAULT)
            double chargePerBaryon,

            @Setting(value = Expansion.HELP, orElse = "taylor")
            Expansion expansion,

            @InlineSettings Trust trust) {
        public Settings {
            entropyPerBaryon = SettingChecks.list("entropy-per-baryon", entropyPerBaryon);
            SettingChecks.upperLimit("max-mu-baryon", maxMuBaryon);
            Constraint.checkCharge(chargePerBaryon);
        }
    }

    public CollisionIsentropes() {
        super("Lines of constant s/n_B in a collision: n_S = 0 and a given n_Q/n_B", Settings.class);
    }

    @Override
    public Analysis create(Settings settings) {
        return EnsembleScan.isentropes(
                        Conditions.collision(settings.chargePerBaryon()),
                        settings.entropyPerBaryon(),
                        settings.maxMuBaryon(),
                        QUANTITIES)
                .analysis(settings.expansion(), settings.trust(), CollisionFigures::isentropes);
    }
}
