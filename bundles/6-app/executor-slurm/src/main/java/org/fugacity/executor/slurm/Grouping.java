package org.fugacity.executor.slurm;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.fugacity.api.run.Round;

/** Packs a round's tasks into the tasks of job arrays. */
final class Grouping {
    private Grouping() {}

    /** As many groups as give each {@code task-seconds} of work, up to {@code max-tasks}, of nearly equal cost. */
    static List<List<Round.Task>> of(List<Round.Task> tasks, SlurmSettings settings) {
        double seconds = tasks.stream().mapToDouble(Round.Task::coreSeconds).sum()
                / settings.cpus().orElse(1);
        double worthwhile = settings.taskSeconds() == 0 ? tasks.size() : Math.floor(seconds / settings.taskSeconds());
        int count = (int) Math.max(1, Math.min(worthwhile, Math.min(tasks.size(), settings.maxTasks())));
        var groups = new ArrayList<List<Round.Task>>();
        double[] load = new double[count];
        var lightest = new PriorityQueue<Integer>(Comparator.<Integer>comparingDouble(group -> load[group])
                .thenComparingInt(group -> groups.get(group).size())
                .thenComparingInt(group -> group));
        for (int group = 0; group < count; group++) {
            groups.add(new ArrayList<>());
            lightest.add(group);
        }
        for (Round.Task task : tasks.stream()
                .sorted(Comparator.comparingDouble(Round.Task::coreSeconds).reversed())
                .toList()) {
            int group = lightest.remove();
            groups.get(group).add(task);
            load[group] += task.coreSeconds();
            lightest.add(group);
        }
        return groups;
    }
}
