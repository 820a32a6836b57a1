package org.fugacity.samples;

import java.util.List;
import java.util.Optional;
import org.fugacity.api.Glob;
import org.fugacity.api.Plugin;
import org.fugacity.api.Require;
import org.fugacity.api.Setting;
import org.fugacity.api.SettingException;
import org.fugacity.api.source.Provenance;
import org.fugacity.api.source.Source;
import org.fugacity.api.source.SourceContext;
import org.fugacity.api.source.SourcePlugin;
import org.fugacity.api.source.Supply;
import org.fugacity.lattice.Lattice;
import org.fugacity.recorded.MarkovStream;
import org.osgi.service.component.annotations.Component;

/** The source {@code samples}. */
@Component(service = SourcePlugin.class, property = Plugin.NAME + "=samples")
public final class SamplesPlugin implements SourcePlugin<SamplesPlugin.Settings> {
    /** Which tables, and which of their configurations. */
    public record Settings(
            @Setting("the tables, gzipped or not; wildcards are allowed")
            List<Glob> path,

            @Setting("the lattice's extents, time last") Lattice dims,

            @Setting("whose rows to read, if the table names several ensembles; by default this ensemble's")
            Optional<String> ensemble,

            @Setting(value = "configurations to drop from the start of each stream", orElse = "0")
            int skip,

            @Setting(value = "keep one configuration in so many", orElse = "1")
            int every) {
        public Settings {
            path = List.copyOf(path);
            if (path.isEmpty()) {
                throw new SettingException("path", "is empty", "Give the table of samples.");
            }
            Require.atLeast("skip", skip, 0);
            Require.atLeast("every", every, 1);
        }
    }

    @Override
    public String description() {
        return "Traces from any code, as a table with a row for each source's sample";
    }

    @Override
    public Class<Settings> settingsType() {
        return Settings.class;
    }

    @Override
    public Source create(Settings settings) {
        return new Source() {
            @Override
            public Provenance provenance(SourceContext context) {
                SampleTables.Member member = member(context);
                return member.conditions()
                        .recordedIn(member.file())
                        .provenance(member.conditions().masses());
            }

            @Override
            public Supply open(SourceContext context) {
                SampleTables.Member member = member(context);
                member.conditions().require(settings.dims());
                member.conditions().recordedIn(member.file()).require(context);
                SampledEnsemble samples = member.samples();
                samples.requireUncut();
                List<MarkovStream> streams =
                        samples.streams().stream().map(MarkovOrder::of).toList();
                return samples.supply(context, settings.dims(), streams, settings.skip(), settings.every());
            }

            private SampleTables.Member member(SourceContext context) {
                return SampleTables.of(settings.path(), context).ensemble(settings.ensemble(), context.ensemble());
            }
        };
    }
}
