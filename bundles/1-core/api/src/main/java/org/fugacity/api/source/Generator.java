package org.fugacity.api.source;

import java.util.List;
import java.util.concurrent.CancellationException;
import org.fugacity.api.Table;
import org.fugacity.api.ensemble.Parameters;
import org.fugacity.api.ensemble.StreamHistory;
import org.fugacity.lattice.Team;

/**
 * Configurations that are made by the run. The pipeline runs the pending steps as one round of tasks, possibly in other
 * processes that open the same source again, and asks anew until none is left. All state is in the source's folder.
 */
public interface Generator extends GaugeSupply {
    /**
     * Looks for what was generated under another name and is used by none of the run's generators. It writes nothing.
     * Called once all sources are open, perhaps more than once.
     */
    void findEarlierWork(List<Generator> all);

    /** Records that what it has found is now this ensemble's. Never called in a dry run. */
    void claimWork();

    /** The independent steps that can run now; none when the ensemble is complete. */
    List<Step> pending();

    /** Does a step, going on from its checkpoint. When interrupted it throws {@link CancellationException}. */
    void advance(String step, Team team, Progress progress);

    /** How many configurations the complete ensemble has. */
    int plannedConfigurations();

    /** The parameters that the configurations have, which differ from the given ones where u0 was tuned. */
    Parameters parameters();

    /** The peak memory of a step, in bytes. */
    long memory();

    /** Times a short sample, writing nothing, and returns the core-seconds that all remaining generation will take. */
    double estimateSeconds();

    /** The rows of history.csv, without the ensemble's column. Warns of low acceptance and of drift. */
    Table history();

    /** One for each stream, from which the reduction learns the autocorrelation. */
    List<StreamHistory> streamHistories();

    /** A piece of work with a name that is the same in every process, and its remaining trajectories. */
    record Step(String name, int trajectories) {}

    /** Told of each finished trajectory. */
    @FunctionalInterface
    interface Progress {
        void trajectoryDone();

        /**
         * Asked between trajectories, once the checkpoint is written. If true, {@code advance} should return; it is
         * then called again with a larger team. A generator that never asks keeps the team that it began with.
         */
        default boolean shouldPause() {
            return false;
        }
    }
}
