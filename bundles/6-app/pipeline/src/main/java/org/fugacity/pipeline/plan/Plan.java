package org.fugacity.pipeline.plan;

import java.util.List;

/**
 * What is left to do. An ensemble that is still being generated has no demand yet.
 *
 * @param units all that are wanted, whether missing or stored
 */
public record Plan(List<GenerationJob> generation, List<Demand> demands, List<MeasurementJob> measurement, long units) {
    public long missing() {
        return measurement.stream().mapToLong(job -> job.units().size()).sum();
    }

    /** What can run now: generation comes before measurement. */
    public List<Job> jobs() {
        return generation.isEmpty() ? List.copyOf(measurement) : List.copyOf(generation);
    }
}
