package org.fugacity.gauge.actions;

import org.fugacity.api.Plugin;
import org.fugacity.api.Require;
import org.fugacity.api.Setting;
import org.fugacity.api.ensemble.GaugeAction;
import org.fugacity.api.ensemble.GaugeActionPlugin;
import org.osgi.service.component.annotations.Component;

/** MILC's symanzik_1loop_hisq_action.h. */
@Component(service = GaugeActionPlugin.class, property = Plugin.NAME + "=one-loop-symanzik-hisq")
public final class HisqLoopsSymanzik implements GaugeActionPlugin<HisqLoopsSymanzik.Settings> {
    /** The action's settings. */
    public record Settings(
            @Setting(value = "The sea quarks in the loops: 3, or 4 with charm", orElse = "3")
            int flavours) {
        public Settings {
            Require.within("flavours", flavours, 0, 16);
        }
    }

    @Override
    public String description() {
        return "One-loop Symanzik action with HISQ's quark loops, as in MILC's HISQ ensembles";
    }

    @Override
    public Class<Settings> settingsType() {
        return Settings.class;
    }

    @Override
    public GaugeAction create(Settings settings) {
        return new Symanzik(true, 0.6264 - 1.1746 * settings.flavours, 0.0433 - 0.0156 * settings.flavours);
    }
}
