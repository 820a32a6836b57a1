package org.fugacity.api.source;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.fugacity.api.Count;
import org.fugacity.api.Table;
import org.fugacity.api.ensemble.Parameters;
import org.fugacity.api.ensemble.StreamHistory;
import org.fugacity.lattice.Team;

/**
 * Configurations that are made by the run. The pipeline runs the pending steps as one round of tasks, possibly in other
 * processes that open the same source again, and asks anew until none is left. All state is in the source's folder.
 * Its {@link #configurations} are those that count so far: the cut at a stream's start may move either way as it grows.
 * They keep their fingerprints when their files are gone.
 */
public interface Generator extends GaugeSupply {
    /**
     * Looks for what was generated under another name and is used by none of the run's generators. It writes nothing.
     * Called once all sources are open, perhaps more than once.
     */
    void findEarlierWork(List<Generator> all);

    /** Records that what it has found is now this ensemble's. Never called in a dry run. */
    void claimWork();

    /** Where its streams are. It may not exist yet. */
    Path folder();

    /** The names of their steps, finished or not. */
    List<String> streams();

    /** The independent steps that can run now; none when the ensemble is complete. */
    List<Step> pending();

    /** Does a step, going on from its checkpoint. When interrupted it throws {@link CancellationException}. */
    void advance(String step, Team team, Progress progress);

    /** All that a step has saved so far, in order, whether or not they count and their files are still there. */
    List<Configuration> saved(String step);

    /** Whether there are files that it does not keep. */
    boolean removesFiles();

    /** Whether the file of one of its configurations is to stay once that is measured. */
    boolean isKept(Configuration configuration);

    /** Deletes the file of a configuration whose traces are safely stored, unless it is kept. */
    void release(Configuration configuration);

    /** The trajectories of each stream before the first that can count. */
    int warmUp();

    /** Those after them that do not count either, if the pipeline fixes that. */
    default Count skip() {
        return Count.AUTO;
    }

    /** Those that each stream is to have after its warm-up. */
    int trajectories();

    /** Those that its settings ask for. */
    int askedTrajectories();

    /** The trajectories between saved configurations, if the pipeline fixes them. */
    Count every();

    /** The trajectories between saved configurations from now on. */
    int spacing();

    /**
     * Records a new length and spacing, for other processes and later runs too. What was saved stays and counts.
     *
     * @param trajectories after the warm-up, but no fewer than a stream has. Once the settings ask for another length,
     *     the longer of the two holds.
     * @param spacing holds from each stream's next trajectory, unless {@link #every} is fixed
     */
    void extend(int trajectories, int spacing);

    /** How many configurations the complete ensemble has. */
    int plannedConfigurations();

    /** The parameters that the configurations have, which differ from the given ones where u0 was tuned. */
    Parameters parameters();

    /** The peak memory of a step, in bytes. */
    long memory();

    /** Times a short sample, writing nothing, and returns the core-seconds that all remaining generation will take. */
    double estimateSeconds();

    /** What so many more trajectories, which save so many configurations, leave on the disk for good. */
    default Storage storage(double trajectories, double configurations) {
        return new Storage(0, 0, 0);
    }

    /**
     * Room on the disk.
     *
     * @param gaugeBytes of one configuration, kept or not
     */
    record Storage(double bytes, double files, long gaugeBytes) {}

    /** The core-seconds that all its trajectories so far took, in whichever run. */
    double coreSeconds();

    /** The core-seconds of one trajectory of a stream: measured lately, or else estimated. */
    double secondsPerTrajectory();

    /** One for each stream. */
    List<StreamHealth> health();

    /** What speaks against its streams, as whole sentences. */
    List<String> doubts();

    /** The rows of history.csv, without the ensemble's column. Each is read when it is asked for. */
    Table history();

    /** What the reduction of these, of its configurations, learns the autocorrelation from. */
    List<StreamHistory> streamHistories(List<Configuration> reduced);

    /**
     * A piece of work with a name that is the same in every process, and what it has left to make and to save.
     *
     * @param end the trajectory that it runs to
     */
    record Step(String name, int trajectories, int configurations, int end) {}

    /** Told of each finished trajectory. */
    @FunctionalInterface
    interface Progress {
        void trajectoryDone();

        /** Called before {@link #trajectoryDone}, once the file and the checkpoint are on the disk. */
        default void saved(Configuration configuration) {}

        /**
         * Asked between trajectories, once the checkpoint is written. If true, {@code advance} should return; it is
         * then called again with a larger team. A generator that never asks keeps the team that it began with.
         */
        default boolean shouldPause() {
            return false;
        }
    }
}
