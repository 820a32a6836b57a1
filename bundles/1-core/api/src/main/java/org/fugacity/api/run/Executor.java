package org.fugacity.api.run;

import java.util.List;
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

    /**
     * For a dry run: how it would run a round. By default, on all of this process's threads or on one device.
     *
     * @param onDevices whether the tasks' seconds are those of a device, and not of a core
     */
    default Schedule schedule(List<Priced> tasks, boolean onDevices, int threads) {
        double seconds = tasks.stream().mapToDouble(Priced::seconds).sum();
        return onDevices
                ? new Schedule(tasks.size(), seconds, "on one device")
                : new Schedule(
                        tasks.size(),
                        seconds / threads,
                        "with " + threads + (threads == 1 ? " thread" : " threads") + " here");
    }

    /** A task, with the cost that a dry run has found for it. */
    record Priced(Round.Task task, double seconds) {}

    /**
     * The forecast of a round.
     *
     * @param seconds by the clock
     * @param where reads on from "3 tasks"
     */
    record Schedule(long tasks, double seconds, String where) {}

    /** What became of a round. */
    enum Outcome {
        /** Its tasks have ended. */
        FINISHED,
        /** Its tasks are queued, and so is the next planning step. */
        QUEUED
    }
}
