package org.fugacity.tables;

import org.fugacity.api.Plugin;
import org.fugacity.api.Require;
import org.fugacity.api.Setting;
import org.fugacity.api.ensemble.Trajectory;
import org.fugacity.api.ensemble.TrajectoryPlugin;
import org.osgi.service.component.annotations.Component;

/** The trajectory {@code hotqcd}. */
@Component(service = TrajectoryPlugin.class, property = Plugin.NAME + "=hotqcd")
public final class HotQcdLinePlugin implements TrajectoryPlugin<HotQcdLinePlugin.Settings> {
    /** Which line, and what sets its spacing. */
    public record Settings(
            @Setting(value = "the strange mass over the light one; 27 is physical", orElse = "27")
            double massRatio,

            @Setting(value = "the fit that gives the lattice spacing", orElse = "fk-2012")
            HotQcdScale scale) {
        public Settings {
            Require.within("mass-ratio", massRatio, 1, 1000);
        }
    }

    @Override
    public String description() {
        return "HotQCD's line of constant physics for HISQ quarks, from beta or from a temperature";
    }

    @Override
    public Class<Settings> settingsType() {
        return Settings.class;
    }

    @Override
    public Trajectory create(Settings settings) {
        return new HotQcdLine(settings.massRatio, settings.scale);
    }
}
