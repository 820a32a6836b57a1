package org.fugacity.pipeline.plan;

import java.util.List;
import org.fugacity.api.Notices;
import org.fugacity.api.ensemble.Detailed;
import org.fugacity.api.ensemble.Measurement;
import org.fugacity.api.ensemble.Reduction;
import org.fugacity.api.ensemble.StreamHistory;
import org.fugacity.api.run.Slot;
import org.fugacity.api.source.Generator;
import org.fugacity.pipeline.plugins.Choice;
import org.fugacity.pipeline.plugins.Plugins;
import org.fugacity.pipeline.study.Ensemble;

/** Passes an ensemble's traces to its reduction. */
public final class Reducer {
    private Reducer() {}

    public static Detailed<Reduction.Reduced> reduce(
            Ensemble ensemble, Iterable<Measurement> measurements, Plugins plugins, Notices notices) {
        Choice choice = ensemble.spec().choice(Slot.REDUCTION);
        List<StreamHistory> histories =
                ensemble.generator().map(Generator::streamHistories).orElse(List.of());
        return plugins.await(() -> choice, Reduction.class)
                .worker()
                .reduceWithDetails(ensemble.subject(), measurements, histories, notices);
    }
}
