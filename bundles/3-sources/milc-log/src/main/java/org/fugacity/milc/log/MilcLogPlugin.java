package org.fugacity.milc.log;

import org.fugacity.api.Plugin;
import org.fugacity.api.source.Provenance;
import org.fugacity.api.source.Source;
import org.fugacity.api.source.SourceContext;
import org.fugacity.api.source.SourcePlugin;
import org.fugacity.api.source.Supply;
import org.osgi.service.component.annotations.Component;

/** Traces that MILC has measured. */
@Component(service = SourcePlugin.class, property = Plugin.NAME + "=milc-log")
public final class MilcLogPlugin implements SourcePlugin<MilcLogSettings> {
    @Override
    public String description() {
        return "Traces from the output of MILC's ks_measure_*_mu_eos and su3_rmd_mu_eos";
    }

    @Override
    public Class<MilcLogSettings> settingsType() {
        return MilcLogSettings.class;
    }

    @Override
    public Source create(MilcLogSettings settings) {
        return new Source() {
            @Override
            public Provenance provenance(SourceContext context) {
                return new LogEnsemble(settings, context).provenance();
            }

            @Override
            public Supply open(SourceContext context) {
                return new LogEnsemble(settings, context).open();
            }
        };
    }
}
