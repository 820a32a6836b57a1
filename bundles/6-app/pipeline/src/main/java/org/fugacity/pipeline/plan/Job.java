package org.fugacity.pipeline.plan;

import org.fugacity.api.run.Round;
import org.fugacity.pipeline.study.Ensemble;

/** A task of a round. */
public sealed interface Job permits MeasurementJob, GenerationJob {
    Ensemble ensemble();

    /** A rough cost. */
    double coreSeconds();

    /** The units that it will measure. */
    long missing();

    /** As an executor sees it. */
    Round.Task task();
}
