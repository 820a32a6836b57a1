package org.fugacity.pipeline.plan;

import org.fugacity.api.run.Round;
import org.fugacity.api.source.Generator;
import org.fugacity.pipeline.store.Disk;
import org.fugacity.pipeline.study.Ensemble;
import org.fugacity.pipeline.study.Machine;

/** The remaining trajectories of one generation step. */
public record GenerationJob(Ensemble ensemble, Generator generator, Generator.Step step) implements Job {
    static final String KIND = "generate";
    private static final double ROUGH_SECONDS_PER_SITE = 1e-3;

    /** A rough cost, for progress and for grouping tasks. */
    public double trajectorySeconds() {
        return ROUGH_SECONDS_PER_SITE * generator.lattice().volume();
    }

    @Override
    public double coreSeconds() {
        return step.trajectories() * trajectorySeconds();
    }

    @Override
    public Round.Task task() {
        String id = String.join("/", KIND, Disk.safeName(ensemble.name()), Disk.safeName(step.name()));
        return new Round.Task(id, step.trajectories(), coreSeconds(), Machine.memoryFor(generator.memory()));
    }
}
