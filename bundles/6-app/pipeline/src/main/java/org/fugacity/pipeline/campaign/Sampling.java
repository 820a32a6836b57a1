package org.fugacity.pipeline.campaign;

import java.util.ArrayList;
import java.util.List;

/**
 * How a stretch of a stream is measured.
 *
 * @param every the trajectories from one measurement to the next
 * @param sources of each of the estimator's parts; 0 of an exact one
 */
public record Sampling(int every, List<Integer> sources) {
    public Sampling {
        sources = List.copyOf(sources);
    }

    public Sampling withEvery(int trajectories) {
        return new Sampling(trajectories, sources);
    }

    public Sampling withSources(int part, int count) {
        var changed = new ArrayList<>(sources);
        changed.set(part, count);
        return new Sampling(every, changed);
    }
}
