package org.fugacity.generation;

import org.fugacity.api.Plugin;
import org.fugacity.api.gauge.GaugeFiles;
import org.fugacity.api.source.Source;
import org.fugacity.api.source.SourcePlugin;
import org.fugacity.generation.stream.GeneratedEnsemble;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The source {@code r-algorithm}. */
@Component(service = SourcePlugin.class, property = Plugin.NAME + "=r-algorithm")
public final class RAlgorithmPlugin implements SourcePlugin<RAlgorithmSettings> {
    private final GaugeFiles files;

    @Activate
    public RAlgorithmPlugin(@Reference GaugeFiles files) {
        this.files = files;
    }

    @Override
    public String description() {
        return "Generates 2+1 flavour configurations by the R algorithm, with step-size errors";
    }

    @Override
    public Class<RAlgorithmSettings> settingsType() {
        return RAlgorithmSettings.class;
    }

    @Override
    public Source create(RAlgorithmSettings settings) {
        return context -> new GeneratedEnsemble(settings, context, files);
    }
}
