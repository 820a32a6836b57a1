package org.fugacity.chiral;

import org.fugacity.api.Plugin;
import org.fugacity.api.analysis.Analysis;
import org.fugacity.api.analysis.AnalysisPlugin;
import org.osgi.service.component.annotations.Component;

/** The analysis {@code chiral}. */
@Component(service = AnalysisPlugin.class, property = Plugin.NAME + "=chiral")
public final class ChiralPlugin implements AnalysisPlugin<ChiralSettings> {
    @Override
    public String description() {
        return "Chiral condensates, their susceptibility and the Polyakov loop; across temperatures, T_pc and kappa_2";
    }

    @Override
    public Class<ChiralSettings> settingsType() {
        return ChiralSettings.class;
    }

    @Override
    public Analysis create(ChiralSettings settings) {
        return new Chiral(settings);
    }
}
