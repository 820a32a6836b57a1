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
import org.fugacity.recorded.Agreement;
import org.fugacity.recorded.Streams;
import org.osgi.service.component.annotations.Component;

/** The source {@code densecode}. */
@Component(service = SourcePlugin.class, property = Plugin.NAME + "=densecode")
public final class DenseCodePlugin implements SourcePlugin<DenseCodePlugin.Settings> {
    /** Which files, and which of their configurations. */
    public record Settings(
            @Setting("the dens1 files and any dens2 files, gzipped or not; wildcards are allowed")
            List<Glob> path,

            @Setting("the lattice's extents, time last; by default from names such as dens1l408f21...")
            Optional<Lattice> dims,

            @Setting(value = "configurations to drop from the start of each stream", orElse = "0")
            int skip,

            @Setting(value = "keep one configuration in so many", orElse = "1")
            int every,

            @Setting("where the trajectory number is in the names after dens1, if that is in doubt: l408*.#.*")
            Optional<String> number,

            @Setting(value = Agreement.PARTIALLY_QUENCHED, orElse = "false")
            boolean partiallyQuenched) {
        public Settings {
            path = List.copyOf(path);
            if (path.isEmpty()) {
                throw new SettingException("path", "is empty", "Give the files, such as \"dens*\".");
            }
            Require.atLeast("skip", skip, 0);
            Require.atLeast("every", every, 1);
            number.ifPresent(Streams::checkPattern);
        }
    }

    @Override
    public String description() {
        return "Traces from the files of Bielefeld's DenseCode, to fourth order";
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
                return new DenseCodeEnsemble(settings, context).provenance();
            }

            @Override
            public Supply open(SourceContext context) {

                return new DenseCodeEnsemble(settings, context).open();
            }
        };
    }
}
