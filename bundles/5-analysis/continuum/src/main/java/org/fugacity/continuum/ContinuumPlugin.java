package org.fugacity.continuum;

import org.fugacity.api.Plugin;
import org.fugacity.api.analysis.Analysis;
import org.fugacity.api.analysis.AnalysisPlugin;
import org.osgi.service.component.annotations.Component;

/** What the pipeline's key {@code continuum} asks for. */
@Component(service = AnalysisPlugin.class, property = Plugin.NAME + "=continuum")
public final class ContinuumPlugin implements AnalysisPlugin<ContinuumSettings> {
    @Override
    public String description() {
        return "The limit of infinite Nt, as ensembles for all other analyses; the top-level key continuum takes its settings";
    }

    @Override
    public Class<ContinuumSettings> settingsType() {
        return ContinuumSettings.class;
    }

    @Override
    public Analysis create(ContinuumSettings settings) {
        return new Continuum(settings);
    }
}
