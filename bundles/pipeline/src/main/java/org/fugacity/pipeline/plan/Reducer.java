package org.fugacity.pipeline.plan;

import org.fugacity.api.Notices;
import org.fugacity.api.ensemble.Measurement;
import org.fugacity.api.ensemble.Reduction;
import org.fugacity.api.run.Slot;
import org.fugacity.pipeline.plugins.Choice;
import org.fugacity.pipeline.plugins.Toolbox;
import org.fugacity.pipeline.study.Ensemble;

/** Hands an ensemble's traces to its reduction. */
public final class Reducer {
    private Reducer() {}

    public static Reduction.Reduced reduce(
            Ensemble ensemble, Iterable<Measurement> measurements, Toolbox toolbox, Notices notices) {
        var subject = new Reduction.Subject(
                ensemble.name(),
                ensemble.spec().name(),
                ensemble.lattice().orElseThrow(),
                ensemble.order(),
                ensemble.parameters(),
                ensemble.gaugeAction());
        Choice choice = ensemble.spec().choice(Slot.REDUCTION);
        return toolbox.await(() -> choice, Reduction.class).worker().reduce(subject, measurements, notices);
    }
}
