package org.fugacity.generation;

import org.fugacity.api.Plugin;
import org.fugacity.api.gauge.GaugeFiles;
import org.fugacity.api.source.Source;
import org.fugacity.api.source.SourcePlugin;
import org.fugacity.generation.stream.GeneratedEnsemble;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The source {@code rhmc}. */
@Component(service = SourcePlugin.class, property = Plugin.NAME + "=rhmc")
public final class RhmcPlugin implements SourcePlugin<RhmcSettings> {
    private final GaugeFiles files;

    @Activate
    public RhmcPlugin(@Reference GaugeFiles files) {
        this.files = files;
    }

    @Override
    public String description() {
        return "Generates 2+1 flavour configurations exactly, by rational hybrid Monte Carlo";
    }

    @Override
    public Class<RhmcSettings> settingsType() {
        return RhmcSettings.class;
    }

    @Override
    public Source create(RhmcSettings settings) {
        return context -> new GeneratedEnsemble(settings, context, files);
    }
}
