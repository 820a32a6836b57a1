package org.fugacity.pipeline.plan;

import java.util.List;

/**
 * What is left to do. An ensemble that is still being generated has no demand yet.
 *
 * @param units all that are wanted, whether missing or stored
 */
public record Plan(List<Stretch> stretches, List<Demand> demands, List<Gap> gaps, long units) {
    public long missing() {
        return gaps.stream().mapToLong(gap -> gap.units().size()).sum();
    }

    /** What can run now: generation comes before measurement. */
    public List<Job> jobs() {
        return stretches.isEmpty() ? List.copyOf(gaps) : List.copyOf(stretches);
    }
}
