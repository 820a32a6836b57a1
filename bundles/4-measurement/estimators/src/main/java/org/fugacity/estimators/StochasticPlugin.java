package org.fugacity.estimators;

import org.fugacity.api.Plugin;
import org.fugacity.api.quark.Eigensolver;
import org.fugacity.api.quark.Estimator;
import org.fugacity.api.quark.EstimatorPlugin;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The plain estimator, as in arXiv:0710.1330. */
@Component(service = EstimatorPlugin.class, property = Plugin.NAME + "=stochastic")
public final class StochasticPlugin implements EstimatorPlugin<StochasticSettings> {
    private final Eigensolver eigensolver;

    @Activate
    public StochasticPlugin(@Reference Eigensolver eigensolver) {
        this.eigensolver = eigensolver;
    }

    @Override
    public String description() {
        return "Traces from random sources, at order + 1 solves a source, with optional dilution and exact low modes";
    }

    @Override
    public Class<StochasticSettings> settingsType() {
        return StochasticSettings.class;
    }

    @Override
    public Estimator create(StochasticSettings settings) {
        return new StochasticEstimator(eigensolver, settings);
    }
}
