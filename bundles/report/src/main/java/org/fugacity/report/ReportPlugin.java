package org.fugacity.report;

import org.fugacity.api.NoSettings;
import org.fugacity.api.Plugin;
import org.fugacity.api.analysis.Analysis;
import org.fugacity.api.analysis.AnalysisPlugin;
import org.osgi.service.component.annotations.Component;

/** The analysis {@code report}. */
@Component(service = AnalysisPlugin.class, property = Plugin.NAME + "=report")
public final class ReportPlugin implements AnalysisPlugin<NoSettings> {
    @Override
    public String description() {
        return "One page with every figure and what to distrust; each figure as PDF, SVG and CSV";
    }

    @Override
    public Class<NoSettings> settingsType() {
        return NoSettings.class;
    }

    @Override
    public Analysis create(NoSettings settings) {
        return new Report();
    }
}
