package org.fugacity.pipeline.plan;

import java.util.List;
import java.util.stream.Stream;
import org.fugacity.pipeline.study.Ensemble;

/**
 * What is left to do. An ensemble that is still being generated has a demand on its configurations so far, once its u0
 * is known.
 *
 * @param measurement the jobs that no generation job does along its way
 * @param units all that are wanted, whether missing or stored
 */
public record Plan(List<GenerationJob> generation, List<Demand> demands, List<MeasurementJob> measurement, long units) {
    public long missing() {
        return all().mapToLong(Job::missing).sum();
    }

    public boolean isComplete() {
        return generation.isEmpty() && measurement.isEmpty();
    }

    boolean hasWorkFor(Ensemble ensemble) {
        return all().anyMatch(job -> job.ensemble().equals(ensemble));
    }

    public Stream<Job> all() {
        return Stream.concat(generation.stream(), measurement.stream());
    }

    /** What can run now. Streams that are measured on other nodes take turns with their measurement. */
    public List<Job> jobs() {
        boolean apart = !measurement.isEmpty()
                && generation.stream()
                        .anyMatch(job -> job.demand().isEmpty() && job.step().configurations() > 0);
        return apart ? List.copyOf(measurement) : all().toList();
    }
}
