package org.fugacity.gauge.actions;

import org.fugacity.api.NoSettings;
import org.fugacity.api.ensemble.GaugeAction;
import org.fugacity.api.ensemble.GaugeActionPlugin;

/** An action without settings, which is its own plug-in. */
abstract class FixedSymanzik extends Symanzik implements GaugeActionPlugin<NoSettings> {
    FixedSymanzik(boolean dependsOnU0, double rectangleLog, double parallelogramLog) {
        super(dependsOnU0, rectangleLog, parallelogramLog);
    }

    @Override
    public final Class<NoSettings> settingsType() {
        return NoSettings.class;
    }

    @Override
    public final GaugeAction create(NoSettings settings) {
        return this;
    }
}
