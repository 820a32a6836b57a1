package org.fugacity.api.ensemble;

import java.util.List;
import org.fugacity.api.LazyList;

/**
 * What was observed after every trajectory of a stream's production. It is denser than the configurations, and so tells
 * more of the autocorrelation.
 *
 * @param every the trajectories from one configuration to the next
 * @param trajectories for each, the same few observables in the same order
 */
public record StreamHistory(int every, List<double[]> trajectories) {
    public StreamHistory {
        trajectories = LazyList.copyOf(trajectories);
    }
}
