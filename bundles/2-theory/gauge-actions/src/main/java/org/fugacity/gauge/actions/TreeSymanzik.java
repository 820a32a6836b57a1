package org.fugacity.gauge.actions;

import org.fugacity.api.Plugin;
import org.fugacity.api.ensemble.GaugeActionPlugin;
import org.osgi.service.component.annotations.Component;

/** beta_rt = -beta/20, beta_pg = 0. */
@Component(service = GaugeActionPlugin.class, property = Plugin.NAME + "=tree-symanzik")
public final class TreeSymanzik extends FixedSymanzik {
    public TreeSymanzik() {
        super(false, 0, 0);
    }

    @Override
    public String description() {
        return "Tree-level Symanzik action, as in HotQCD's 2+1 flavour HISQ ensembles";
    }
}
