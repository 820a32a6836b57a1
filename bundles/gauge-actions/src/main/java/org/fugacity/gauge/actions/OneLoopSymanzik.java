package org.fugacity.gauge.actions;

import org.fugacity.api.NoSettings;
import org.fugacity.api.Plugin;
import org.fugacity.api.ensemble.GaugeAction;
import org.fugacity.api.ensemble.GaugeActionPlugin;
import org.osgi.service.component.annotations.Component;

/** The asqtad ensembles' action: beta_rt = -beta (1 - 0.6264 ln u0)/(20 u0^2), beta_pg = 0.04335 beta ln u0/u0^2. */
@Component(service = GaugeActionPlugin.class, property = Plugin.NAME + "=one-loop-symanzik")
public final class OneLoopSymanzik implements GaugeActionPlugin<NoSettings>, GaugeAction {
    private static final double RECTANGLE_LOG = 0.6264;
    private static final double PARALLELOGRAM_LOG = 0.04335;

    @Override
    public String description() {
        return "Tadpole-improved one-loop Symanzik action, as in the asqtad ensembles";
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
        return true;
    }

    @Override
    public LoopWeights couplings(double beta, double u0) {
        double log = Math.log(u0);
        return new LoopWeights(
                beta, -beta * (1 - RECTANGLE_LOG * log) / (20 * u0 * u0), PARALLELOGRAM_LOG * beta * log / (u0 * u0));
    }

    @Override
    public LoopWeights slopes(double beta, double u0, double betaSlope, double u0Slope) {
        LoopWeights byBeta = couplings(betaSlope, u0);
        double log = Math.log(u0);
        double scale = beta * u0Slope / (u0 * u0 * u0);
        return new LoopWeights(
                betaSlope,
                byBeta.rectangle() + scale * (RECTANGLE_LOG + 2 * (1 - RECTANGLE_LOG * log)) / 20,
                byBeta.parallelogram() + scale * PARALLELOGRAM_LOG * (1 - 2 * log));
    }
}
