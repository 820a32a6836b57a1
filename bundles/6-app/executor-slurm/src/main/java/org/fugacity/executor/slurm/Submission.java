package org.fugacity.executor.slurm;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fugacity.api.InputException;
import org.fugacity.api.RunException;
import org.fugacity.api.run.Round;

/** Writes one round's folder, and queues its arrays and the planning job that follows them. */
record Submission(Slurm slurm, Backoff backoff, SlurmSettings settings, SlurmFolder folder, Scripts scripts) {
    private static final long MEGABYTE = 1 << 20;

    /** Clusters grant this much unasked, and some know of no memory at all and would refuse any request. */
    private static final long MODEST_MEMORY = 1024 * MEGABYTE;

    /** sbatch takes any unambiguous beginning of a long option. */
    private static final Pattern MEMORY_OPTION = Pattern.compile("--mem(-per-[a-z]+)?=.*");

    /** It would hide the job's id, and sbatch's output is not shown anyway. */
    private static final Pattern QUIET = Pattern.compile("-Q|--qu(i|ie|iet)?");

    /**
     * Returns the ids of the arrays.
     *
     * @param givenUp carried along, so that the last round can report them
     * @param self the job that this process is, which the next planning job must outlast
     */
    List<String> submit(
            Round.Kind kind,
            List<List<Round.Task>> groups,
            Retries retries,
            List<Attempt> givenUp,
            Optional<String> self)
            throws IOException {
        long memory = groups.stream()
                .flatMap(List::stream)
                .mapToLong(Round.Task::memory)
                .max()
                .orElse(0);
        List<String> resources = resources(memory, kind == Round.Kind.MEASUREMENT && settings.hasGpuTasks());
        if (folder.out().toString().contains("\\")) {
            throw new InputException(
                    folder.out(),
                    "Slurm cannot write the logs of an array under a name with a backslash",
                    "Give another folder with --out.");
        }
        int size = backoff.ask(slurm::largestArray);
        if (self.isPresent()) {
            // A planning job that was interrupted while it submitted has left arrays that nothing would follow.
            cancelOthers(self);
        }
        RoundFolder round = folder.next();
        var attempts = new ArrayList<>(givenUp);
        for (int group = 0; group < groups.size(); group++) {
            JobFiles job = round.worker(group / size, group % size);
            Files.write(
                    job.taskList(),
                    groups.get(group).stream().map(Round.Task::id).toList());
            groups.get(group)
                    .forEach(task -> attempts.add(new Attempt(task.id(), task.pieces(), retries.failures(task), job)));
        }
        String worker = Files.writeString(round.path().resolve("task.sh"), scripts.worker(round))
                .toString();
        String planner = Files.writeString(round.path().resolve("plan.sh"), scripts.planner())
                .toString();
        round.write(kind, attempts);
        var arrays = new ArrayList<String>();
        try {
            for (int array = 0; array * size < groups.size(); array++) {
                int last = Math.min(size, groups.size() - array * size) - 1;
                // A lost task comes back through the next round, which counts its tries.
                arrays.add(queue(
                        round,
                        resources,
                        job -> job.inArray() && !arrays.contains(job.arrayId()),
                        "--array=0-" + last,
                        "--no-requeue",
                        output(round, "task-" + array + "-%a.log"),
                        worker,
                        Integer.toString(array)));
            }
            String after = Stream.concat(arrays.stream(), self.stream()).collect(Collectors.joining(":"));
            queue(
                    round,
                    resources(memory, false),
                    job -> !job.inArray() && job.follows(arrays.get(0)),
                    "--dependency=afterany:" + after,
                    "--requeue",
                    "--open-mode=append",
                    output(round, "plan.log"),
                    planner);
        } catch (RunException refused) {
            round.withdraw();
            try {
                cancelOthers(self);
            } catch (RunException e) {
                refused.addSuppressed(e);
            }
            throw refused;
        }
        return arrays;
    }

    /** Asks the queue, because an sbatch that timed out may have queued its job all the same. */
    private void cancelOthers(Optional<String> self) {
        backoff.ask(() -> {
            List<Job> others = slurm.jobs(folder.jobName()).stream()
                    .filter(job -> !self.equals(Optional.of(job.id())))
                    .toList();
            slurm.cancel(others);
            return others;
        });
    }

    /** Slurm reads % as a pattern in the folder's name too, even if the file is named relative to it. */
    private static String output(RoundFolder round, String pattern) {
        return "--output=" + round.path().toString().replace("%", "%%") + "/" + pattern;
    }

    /** Returns the job's id. After a time-out, it first looks in the queue for a job that passes the test. */
    private String queue(RoundFolder round, List<String> resources, Predicate<Job> isThisJob, String... rest) {
        var arguments = new ArrayList<>(resources);
        arguments.addAll(List.of("--job-name=" + folder.jobName(), "--chdir=" + round.path()));
        arguments.addAll(List.of(rest));
        var sent = new AtomicBoolean();
        return backoff.ask(() -> {
            List<Job> queued = sent.getAndSet(true) ? slurm.jobs(folder.jobName()) : List.of();
            return queued.stream()
                    .filter(isThisJob)
                    .map(Job::arrayId)
                    .findFirst()
                    .orElseGet(() -> slurm.submit(arguments));
        });
    }

    private List<String> resources(long memory, boolean withGpus) {
        var options = new ArrayList<>(List.of("--nodes=1", "--ntasks=1"));
        settings.gpuPartition()
                .filter(name -> withGpus)
                .or(settings::partition)
                .ifPresent(name -> options.add("--partition=" + name));
        settings.gpus()
                .filter(count -> withGpus)
                .ifPresent(count -> options.add("--gres=gpu:"
                        + settings.gpuType().map(type -> type + ":").orElse("") + count));
        // Of an option that is given twice, sbatch takes the last.
        List<String> given = Stream.concat(
                        settings.options().stream(),
                        settings.gpuOptions().stream().filter(option -> withGpus))
                .toList();
        settings.account().ifPresent(name -> options.add("--account=" + name));
        settings.time().ifPresent(limit -> options.add("--time=" + limit));
        settings.cpus().ifPresent(count -> options.add("--cpus-per-task=" + count));
        long needed = (memory + MEGABYTE - 1) / MEGABYTE;
        if (settings.memoryBytes().orElse(Long.MAX_VALUE) < needed * MEGABYTE) {
            throw new InputException(
                    "executor.memory is " + settings.memory().orElseThrow() + ", but a task needs " + needed + "M",
                    "Raise it, or leave it out.");
        }
        if (settings.memory().isPresent()) {
            options.add("--mem=" + settings.memory().get());
        } else if (needed * MEGABYTE > MODEST_MEMORY && given.stream().noneMatch(MEMORY_OPTION.asMatchPredicate())) {
            options.add("--mem=" + (needed + needed / 4) + "M"); // with room for the collector
        }
        given.stream().filter(QUIET.asMatchPredicate().negate()).forEach(options::add);
        return options;
    }
}
