package org.fugacity.pipeline.plan;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fugacity.api.run.Round;
import org.fugacity.api.source.Configuration;
import org.fugacity.api.source.Generator;
import org.fugacity.pipeline.store.Disk;
import org.fugacity.pipeline.study.Ensemble;
import org.fugacity.pipeline.study.Machine;

/**
 * The remaining trajectories of one generation step, and the measurement of what they save.
 *
 * @param demand empty if the job only generates: it tunes u0, or a batch system measures on other nodes
 * @param backlog what the stream's last stretch left unmeasured
 */
public record GenerationJob(
        Ensemble ensemble,
        Generator generator,
        Generator.Step step,
        Optional<Demand> demand,
        List<MeasurementJob> backlog)
        implements Job {
    /** The most configurations that a stream saves before they are measured. */
    public static final int STRETCH = 16;

    /** What a stream that is measured on other nodes saves in one round, if its files are to be removed. */
    public static final int SAVED_IN_A_ROUND = 256;

    static final String KIND = "generate";
    private static final double ROUGH_SECONDS_PER_SITE = 1e-3;

    /** A rough cost, for progress and for grouping tasks. */
    public double trajectorySeconds() {
        return ROUGH_SECONDS_PER_SITE * generator.lattice().volume();
    }

    @Override
    public double coreSeconds() {
        return step.trajectories() * trajectorySeconds()
                + step.configurations() * demand.map(Demand::coreSecondsOfEach).orElse(0.0)
                + backlog.stream().mapToDouble(Job::coreSeconds).sum();
    }

    /** The units of the configurations that it has yet to save. */
    public long futureUnits() {
        return (long) step.configurations()
                * demand.map(wanted -> wanted.units().size()).orElse(0);
    }

    @Override
    public long missing() {
        return futureUnits() + backlog.stream().mapToLong(Job::missing).sum();
    }

    /** The jobs that measure what the stream has just saved. */
    public List<MeasurementJob> measuring(List<Configuration> saved) {
        return demand.map(wanted -> wanted.on(saved)).stream()
                .flatMap(wanted -> IntStream.range(0, saved.size())
                        .mapToObj(index ->
                                new MeasurementJob(wanted, index, wanted.units(saved.get(index)), "just generated")))
                .toList();
    }

    /** The bytes that it needs. It generates and measures in turn. */
    public long memory() {
        return demand.isPresent() ? ensemble.leastMemory() : generator.memory();
    }

    @Override
    public Round.Task task() {
        return new Round.Task(
                id(ensemble, step),
                (int) Math.min(Integer.MAX_VALUE, step.trajectories() + missing()),
                coreSeconds(),
                Machine.memoryFor(memory()));
    }

    /** A stream that is extended is a new task. */
    static String id(Ensemble ensemble, Generator.Step step) {
        return String.join(
                "/", KIND, Disk.safeName(ensemble.name()), Disk.safeName(step.name()), Integer.toString(step.end()));
    }
}
