package org.fugacity.gauge.io.source;

import org.fugacity.api.Plugin;
import org.fugacity.api.gauge.GaugeFiles;
import org.fugacity.api.source.Provenance;
import org.fugacity.api.source.Source;
import org.fugacity.api.source.SourceContext;
import org.fugacity.api.source.SourcePlugin;
import org.fugacity.api.source.Supply;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Configurations from gauge files. */
@Component(service = SourcePlugin.class, property = Plugin.NAME + "=files")
public final class FilesPlugin implements SourcePlugin<FilesSettings> {
    private final GaugeFiles files;

    @Activate
    public FilesPlugin(@Reference GaugeFiles files) {
        this.files = files;
    }

    @Override
    public String description() {
        return "Gauge files in MILC, NERSC, ILDG, SciDAC or openQCD format, gzipped or not";
    }

    @Override
    public Class<FilesSettings> settingsType() {
        return FilesSettings.class;
    }

    @Override
    public Source create(FilesSettings settings) {
        return new Source() {
            @Override
            public Provenance provenance(SourceContext context) {
                return listed(context).provenance();
            }

            @Override
            public Supply open(SourceContext context) {
                return listed(context).open(context);
            }

            private FileEnsemble listed(SourceContext context) {
                return context.once(settings, FileEnsemble.class, () -> new FileEnsemble(files, settings, context));
            }
        };
    }
}
