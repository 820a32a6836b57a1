package org.fugacity.gauge.actions;

import org.fugacity.api.NoSettings;
import org.fugacity.api.Plugin;
import org.fugacity.api.ensemble.GaugeAction;
import org.fugacity.api.ensemble.GaugeActionPlugin;
import org.osgi.service.component.annotations.Component;

/** HotQCD's action with HISQ quarks: beta_rt = -beta/20, beta_pg = 0. */
@Component(service = GaugeActionPlugin.class, property = Plugin.NAME + "=tree-symanzik")
public final class TreeSymanzik implements GaugeActionPlugin<NoSettings>, GaugeAction {
    @Override
    public String description() {
        return "Tree-level Symanzik action, as in HotQCD's 2+1 flavour HISQ ensembles";
    }

    @Override
    public Class<NoSettings> settingsType() {
        return NoSettings.class;
    }

    @Override
    public GaugeAction create(NoSettings settings) {
        return this;
    }

    @Override
    public boolean dependsOnU0() {
        return false;
    }

    @Override
    public LoopWeights couplings(double beta, double u0) {
        return new LoopWeights(beta, -beta / 20, 0);
    }

    @Override
    public LoopWeights slopes(double beta, double u0, double betaSlope, double u0Slope) {
        return couplings(betaSlope, u0);
    }
}
