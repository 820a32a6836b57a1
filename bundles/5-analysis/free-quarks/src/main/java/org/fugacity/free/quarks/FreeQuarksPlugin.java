package org.fugacity.free.quarks;

import org.fugacity.api.Plugin;
import org.fugacity.api.analysis.Analysis;
import org.fugacity.api.analysis.AnalysisPlugin;
import org.osgi.service.component.annotations.Component;

/** The analysis {@code free-quarks}. */
@Component(service = AnalysisPlugin.class, property = Plugin.NAME + "=free-quarks")
public final class FreeQuarksPlugin implements AnalysisPlugin<FreeQuarksSettings> {
    @Override
    public String description() {
        return "Taylor coefficients of free quarks against Nt, and in the ensembles' boxes";
    }

    @Override
    public Class<FreeQuarksSettings> settingsType() {
        return FreeQuarksSettings.class;
    }

    @Override
    public Analysis create(FreeQuarksSettings settings) {
        return new FreeQuarks(settings);
    }
}
