package org.fugacity.gauge.actions;

import org.fugacity.api.Plugin;
import org.fugacity.api.ensemble.GaugeActionPlugin;
import org.osgi.service.component.annotations.Component;

/** MILC's symanzik_1loop_action.h. */
@Component(service = GaugeActionPlugin.class, property = Plugin.NAME + "=one-loop-symanzik")
public final class OneLoopSymanzik extends FixedSymanzik {
    public OneLoopSymanzik() {
        super(true, 0.6264, 0.04335);
    }

    @Override
    public String description() {
        return "Tadpole-improved one-loop Symanzik action, as in the asqtad ensembles";
    }
}
