package org.fugacity.report;

import java.util.Optional;
import org.fugacity.api.Plugin;
import org.fugacity.api.analysis.Analysis;
import org.fugacity.api.analysis.AnalysisPlugin;
import org.fugacity.api.ensemble.HadronGas;
import org.fugacity.api.source.CurveReader;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;

/** The analysis {@code report}. */
@Component(service = AnalysisPlugin.class, property = Plugin.NAME + "=report")
public final class ReportPlugin implements AnalysisPlugin<ReportSettings> {
    @Reference(cardinality = ReferenceCardinality.OPTIONAL)
    private volatile @Nullable CurveReader reader;

    @Reference(cardinality = ReferenceCardinality.OPTIONAL)
    private volatile @Nullable HadronGas hadronGas;

    @Override
    public String description() {
        return "One page with the main results, what limits them, and every figure; each figure as PDF, SVG and CSV";
    }

    @Override
    public Class<ReportSettings> settingsType() {
        return ReportSettings.class;
    }

    @Override
    public Analysis create(ReportSettings settings) {
        return new Report(settings, () -> Optional.ofNullable(reader), () -> Optional.ofNullable(hadronGas));
    }
}
