package org.fugacity.estimators;

import org.fugacity.api.Plugin;
import org.fugacity.api.quark.Eigensolver;
import org.fugacity.api.quark.Estimator;
import org.fugacity.api.quark.EstimatorPlugin;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The default estimator, which reaches a given error soonest. */
@Component(service = EstimatorPlugin.class, property = Plugin.NAME + "=schur")
public final class SchurPlugin implements EstimatorPlugin<SchurSettings> {
    private final Eigensolver eigensolver;

    @Activate
    public SchurPlugin(@Reference Eigensolver eigensolver) {
        this.eigensolver = eigensolver;
    }

    @Override
    public String description() {
        return "Traces with the low modes taken out of every propagator, and rough solves whose bias is removed";
    }

    @Override
    public Class<SchurSettings> settingsType() {
        return SchurSettings.class;
    }

    @Override
    public Estimator create(SchurSettings settings) {
        return new SchurEstimator(eigensolver, SchurChoices.unfitted(settings));
    }
}
