package org.fugacity.gauge.io.source;

import java.util.List;
import org.fugacity.api.Plugin;
import org.fugacity.api.Setting;
import org.fugacity.api.SettingException;
import org.fugacity.api.source.Configuration;
import org.fugacity.api.source.Source;
import org.fugacity.api.source.SourcePlugin;
import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Team;
import org.fugacity.recorded.StaggeredLattice;
import org.osgi.service.component.annotations.Component;

/** The free field, as an ensemble of one configuration. */
@Component(service = SourcePlugin.class, property = Plugin.NAME + "=unit")
public final class UnitPlugin implements SourcePlugin<UnitPlugin.Settings> {
    /** The lattice. */
    public record Settings(
            @Setting("The extents x, y, z, t") Lattice dims) {
        public Settings {
            if (!dims.holdsStaggeredQuarks()) {
                throw new SettingException(
                        "dims", "is " + dims + ", " + StaggeredLattice.UNFIT, StaggeredLattice.REMEDY);
            }
        }
    }

    @Override
    public String description() {
        return "The free field: one configuration whose links are all the identity";
    }

    @Override
    public Class<Settings> settingsType() {
        return Settings.class;
    }

    @Override
    public Source create(Settings settings) {
        return context -> new ConfigurationList(settings.dims(), List.of(new FreeField(settings.dims())));
    }

    private record FreeField(Lattice lattice) implements Configuration {
        @Override
        public String name() {
            return "unit";
        }

        @Override
        public String stream() {
            return "unit";
        }

        @Override
        public String fingerprint() {
            return "unit " + lattice;
        }

        @Override
        public GaugeField read(Team team) {
            return GaugeField.unit(lattice);
        }
    }
}
