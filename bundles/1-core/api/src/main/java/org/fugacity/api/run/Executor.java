package org.fugacity.api.run;

import java.util.concurrent.CancellationException;
import org.fugacity.api.InputException;
import org.fugacity.api.RunException;

/**
 * Where tasks run. The planning process holds the output folder's lease, hands over a round, and plans again from what
 * the store then holds, until nothing is left but to write the tables.
 *
 * <p>An executor for a batch system queues the round as workers and, after them, a new planning process. The present
 * one then gives up the lease, and either ends or {@linkplain #follow follows}.
 */
public interface Executor {
    /**
     * Runs or queues a round. When interrupted it throws {@link CancellationException}.
     *
     * @throws RunException if the tasks cannot be done
     */
    Outcome execute(Round round);

    /** Whether tasks run in the planning process, whose memory must then suffice for them. */
    default boolean isLocal() {
        return false;
    }

    /**
     * Called before any work is queued, if the measuring tasks will need a GPU.
     *
     * @throws InputException if it would ask for none
     */
    default void requireGpus() {}

    /**
     * Whether jobs other than this process are still queued or running for the campaign. Asked before the lease is
     * taken; if so, nothing is planned and the run detaches or follows.
     */
    default boolean isUnderWay(Campaign campaign) {
        return false;
    }

    /**
     * Waits, without the lease, until the last queued job has ended, calling {@link Campaign#refresh} now and then.
     * The pipeline then plans again. When interrupted it throws {@link CancellationException}.
     *
     * @throws RunException if the jobs failed for good
     */
    default void follow(Campaign campaign) {}

    /** What became of a round. */
    enum Outcome {
        /** Its tasks have ended. */
        FINISHED,
        /** Its tasks are queued, and so is the next planning step. */
        QUEUED
    }
}
