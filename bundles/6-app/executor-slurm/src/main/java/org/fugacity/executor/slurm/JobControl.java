package org.fugacity.executor.slurm;

import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fugacity.api.Cell;
import org.fugacity.api.InputException;
import org.fugacity.api.RunException;
import org.fugacity.api.Table;

/** Looks at, or ends, the jobs of an output folder, from any process. */
record JobControl(Slurm slurm, SlurmFolder folder) {
    private static final int CANCEL_PASSES = 5;

    /** Refuses a folder for which nothing was ever submitted. */
    JobControl {
        if (!Files.isDirectory(folder.out())) {
            throw new InputException(folder.out(), "there is no such folder", "Give the output folder of a run.");
        }
        if (!Files.isDirectory(folder.path())) {
            throw new InputException(
                    folder.out(),
                    "no Slurm job was ever submitted for this folder",
                    "Give the output folder of a run with executor: {use: slurm}. A local run is stopped where it was started.");
        }
    }

    /** A row for each round, and a sentence that starts with one word for the whole. */
    record Status(Table rounds, boolean alive, String state) {}

    Status status() {
        List<Job> jobs =
                slurm.listed(folder.jobName()).stream().filter(folder::expects).toList();
        List<RoundFolder> rounds = folder.rounds();
        var rows = new ArrayList<List<Cell>>();
        for (RoundFolder round : rounds) {
            List<Job> alive = jobs.stream()
                    .filter(job -> job.inArray() && round.number() == rounds.size())
                    .toList();
            long running = alive.stream().filter(Job::isRunning).count();
            List<JobFiles> workers = round.workers();
            long done = workers.stream().filter(JobFiles::succeeded).count();
            rows.add(List.of(
                    Cell.of(round.number()),
                    Cell.of(round.kind()),
                    Cell.of(workers.size()),
                    Cell.of(alive.size() - running),
                    Cell.of(running),
                    Cell.of(done),
                    Cell.of(Math.max(0, workers.size() - alive.size() - done))));
        }
        return new Status(
                new Table(List.of("round", "kind", "tasks", "pending", "running", "done", "failed"), rows),
                !jobs.isEmpty(),
                state(jobs));
    }

    private String state(List<Job> jobs) {
        if (!jobs.isEmpty()) {
            return (jobs.stream().anyMatch(Job::isRunning) ? "running: " : "queued: ") + Job.describe(jobs)
                    + "; the jobs are named " + folder.jobName();
        }
        if (folder.isCancelled()) {
            return "cancelled: finished units are saved, and the same run command resumes";
        }
        Optional<JobFiles> planner = folder.latest().map(RoundFolder::planner);
        if (planner.isPresent() && planner.get().succeeded()) {
            return "done: the results are in " + folder.out();
        }
        return planner.filter(JobFiles::failedByItself)
                .map(job -> "failed: " + job.tail())
                .orElse("stopped: no job is queued, and the planning job did not finish; the same run command resumes");
    }

    /** Returns how many jobs and array tasks were ended. A planning job may submit while it is being cancelled, hence the passes. */
    int cancel(Pause pause) {
        int ended = 0;
        for (int pass = 0; pass < CANCEL_PASSES; pass++) {
            List<Job> listed = slurm.listed(folder.jobName());
            int alive = (int) listed.stream().filter(folder::expects).count();
            if (alive > 0) {
                folder.setCancelled(true);
            }
            // Those that are completing too, or one that was requeued would start again.
            slurm.cancel(listed);
            if (alive == 0) {
                return ended;
            }
            ended = Math.max(ended, alive);
            pause.take(Duration.ofMillis(500L * pass));
        }
        throw new RunException(
                "jobs named " + folder.jobName() + " are still queued",
                "Only their owner can cancel them; look with squeue --name=" + folder.jobName() + ".");
    }
}
