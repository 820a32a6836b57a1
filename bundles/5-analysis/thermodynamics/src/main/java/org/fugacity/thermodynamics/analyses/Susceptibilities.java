package org.fugacity.thermodynamics.analyses;

import java.util.List;
import org.fugacity.api.Plugin;
import org.fugacity.api.analysis.Analysis;
import org.fugacity.api.analysis.AnalysisPlugin;
import org.fugacity.thermodynamics.DescribedPlugin;
import org.fugacity.thermodynamics.figures.EosFigures;
import org.fugacity.thermodynamics.pressure.Expansion;
import org.fugacity.thermodynamics.state.Quantity;
import org.osgi.service.component.annotations.Component;

/** The analysis {@code susceptibilities}: the second derivatives of the pressure, at points chosen as for {@link Eos}. */
@Component(service = AnalysisPlugin.class, property = Plugin.NAME + "=susceptibilities")
public final class Susceptibilities extends DescribedPlugin<Eos.Settings> implements AnalysisPlugin<Eos.Settings> {
    public Susceptibilities() {
        super("The quark number susceptibilities against mu_l/T", Eos.Settings.class);
    }

    @Override
    public Analysis create(Eos.Settings settings) {
        return EnsembleScan.alongLight(
                        settings.muHeavy().conditions(),
                        settings.muLight(),
                        List.of(Quantity.MU_HEAVY, Quantity.CHI_UU, Quantity.CHI_SS, Quantity.CHI_US))
                .analysis(Expansion.TAYLOR, settings.trust(), EosFigures::susceptibilities);
    }
}
