package org.fugacity.executor.slurm;

import java.util.List;
import java.util.stream.Collectors;
import org.fugacity.api.RunException;

/**
 * A job, or one task of an array, that is still in Slurm's queue.
 *
 * @param arrayId the id of its array, or its own
 * @param reason why it waits
 */
record Job(String id, String arrayId, boolean inArray, String state, String reason) {
    /** The format of squeue that {@link #parse} reads. */
    static final String FORMAT = "%A|%F|%K|%T|%r";

    static Job parse(String line) {
        String[] fields = line.strip().split("\\|", 5);
        if (fields.length < 5 || !fields[1].matches("\\d{1,18}")) {
            throw new RunException(
                    "squeue answered '" + line + "' to the format " + FORMAT,
                    "Check that squeue on the PATH is Slurm's own.");
        }
        return new Job(fields[0], fields[1], fields[2].matches("\\d+"), fields[3], fields[4]);
    }

    boolean isRunning() {
        return state.equals("RUNNING");
    }

    /**
     * Slurm is cleaning up after it, which on a lost node may take for ever. It has either ended or been requeued:
     * squeue prints the two alike.
     */
    boolean isCompleting() {
        return state.equals("COMPLETING");
    }

    /** Whether it was submitted after the job with this id. */
    boolean follows(String other) {
        return Long.parseLong(arrayId) > Long.parseLong(other);
    }

    /** Such as "3 tasks running, 5 pending (Priority)". */
    static String describe(List<Job> jobs) {
        List<Job> tasks = jobs.stream().filter(Job::inArray).toList();
        List<Job> waiting = (tasks.isEmpty() ? jobs : tasks)
                .stream().filter(job -> !job.isRunning()).toList();
        String reasons = waiting.stream()
                .map(Job::reason)
                .filter(why -> !why.equals("None"))
                .distinct()
                .limit(2)
                .collect(Collectors.joining(", "));
        String pending = reasons.isEmpty() ? "pending" : "pending (" + reasons + ")";
        if (jobs.stream().allMatch(Job::isCompleting)) {
            return "planning job interrupted, and Slurm may requeue it";
        }
        if (tasks.isEmpty()) {
            return "planning job " + (waiting.isEmpty() ? "running" : pending);
        }
        int running = tasks.size() - waiting.size();
        return running + (running == 1 ? " task" : " tasks") + " running"
                + (waiting.isEmpty() ? "" : ", " + waiting.size() + " " + pending);
    }
}
