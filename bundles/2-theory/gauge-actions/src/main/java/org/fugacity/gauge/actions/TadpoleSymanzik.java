package org.fugacity.gauge.actions;

import org.fugacity.api.Plugin;
import org.fugacity.api.ensemble.GaugeActionPlugin;
import org.osgi.service.component.annotations.Component;

/** MILC's symanzik_tree_action.h: beta_rt = -beta/(20 u0^2), beta_pg = 0. */
@Component(service = GaugeActionPlugin.class, property = Plugin.NAME + "=tadpole-symanzik")
public final class TadpoleSymanzik extends FixedSymanzik {
    public TadpoleSymanzik() {
        super(true, 0, 0);
    }

    @Override
    public String description() {
        return "Tree-level Symanzik action with tadpole factors, as MILC has it";
    }
}
