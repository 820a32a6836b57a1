package org.fugacity.pipeline.plan;

import org.fugacity.api.Notices;
import org.fugacity.api.ensemble.Measurement;
import org.fugacity.api.ensemble.Reduction;
import org.fugacity.api.run.Slot;
import org.fugacity.pipeline.plugins.Choice;
import org.fugacity.pipeline.plugins.Plugins;
import org.fugacity.pipeline.study.Ensemble;

/** SolvedBy an ensemble's traces to its reduction. */
public final class Reducer {
    private Reducer() {}

    public static Reduction.Reduced reduce(
            Ensemble ensemble, Iterable<Measurement> measurements, Plugins plugins, Notices notices) {
        var subject = new Reduction.Subject(
                ensemble.name(),
                ensemble.spec().name(),
                ensemble.lattice().orElseThrow(),
                ensemble.order(),
                ensemble.parameters(),
                ensemble.gaugeAction());
        Choice choice = ensemble.spec().choice(Slot.REDUCTION);
        return plugins.await(() -> choice, Reduction.class).worker().reduce(subject, measurements, notices);
    }
}
