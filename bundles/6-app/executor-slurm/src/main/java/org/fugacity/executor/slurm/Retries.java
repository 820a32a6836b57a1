package org.fugacity.executor.slurm;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.fugacity.api.run.Round;

/**
 * Decides, from the round before, which tasks get another try. A job that finished anything counts as progress for all
 * its tasks, so time limits never use up the tries.
 */
final class Retries {
    private final Map<String, Attempt> failed = new LinkedHashMap<>();
    private final Set<JobFiles> cutShort = new LinkedHashSet<>();
    private final int retries;

    Retries(List<Attempt> before, List<Round.Task> now, int retries) {
        this.retries = retries;
        Map<String, Integer> left = now.stream().collect(Collectors.toMap(Round.Task::id, Round.Task::pieces));
        Set<JobFiles> progressed = before.stream()
                .filter(attempt -> left.getOrDefault(attempt.task(), -1) != attempt.pieces())
                .map(Attempt::job)
                .collect(Collectors.toSet());
        Set<JobFiles> succeeded = before.stream()
                .map(Attempt::job)
                .distinct()
                .filter(JobFiles::succeeded)
                .collect(Collectors.toSet());
        for (Attempt attempt : before) {
            if (left.containsKey(attempt.task())) {
                if (!progressed.contains(attempt.job())) {
                    failed.put(
                            attempt.task(),
                            new Attempt(attempt.task(), attempt.pieces(), attempt.failures() + 1, attempt.job()));
                }
                if (!succeeded.contains(attempt.job())) {
                    cutShort.add(attempt.job());
                }
            }
        }
    }

    int failures(Round.Task task) {
        Attempt attempt = failed.get(task.id());
        return attempt == null ? 0 : attempt.failures();
    }

    /** The last try of a task that gets no more. A top-up looks like a job that succeeded without progress, so that gets two more. */
    Optional<Attempt> givenUp(Round.Task task) {
        return Optional.ofNullable(failed.get(task.id()))
                .filter(attempt -> attempt.failures() > retries + (cutShort.contains(attempt.job()) ? 0 : 2));
    }

    /** The jobs that failed, or were killed, with work left. */
    List<JobFiles> cutShort() {
        return List.copyOf(cutShort);
    }
}
