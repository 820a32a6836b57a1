package org.fugacity.executor.slurm;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.fugacity.api.InputException;
import org.fugacity.api.RunException;
import org.fugacity.api.command.Installation;
import org.fugacity.api.run.Campaign;
import org.fugacity.api.run.Executor;
import org.fugacity.api.run.Round;

/**
 * Queues a round as job arrays and, after them, a job that plans again: it queues the next round, with whatever this one
 * left undone, or else writes the tables. All jobs of a campaign share one name, by which any process finds them.
 */
final class SlurmExecutor implements Executor {
    private final SlurmSettings settings;
    private final Slurm slurm;
    private final Installation installation;
    private final Map<String, String> environment;
    private final Pause pause;
    private boolean hasFollowed;
    private int takeovers;

    SlurmExecutor(
            SlurmSettings settings,
            Slurm slurm,
            Installation installation,
            Map<String, String> environment,
            Pause pause) {
        this.settings = settings;
        this.slurm = slurm;
        this.installation = installation;
        this.environment = environment;
        this.pause = pause;
    }

    @Override
    public void requireGpus() {
        if (!settings.asksForGpus(environment)) {
            throw new InputException(
                    "kernels is opencl, but the executor asks Slurm for no GPU",
                    "Add gpus: 1 to the executor. Where Slurm does not manage the GPUs, name them with the key devices.");
        }
    }

    /** A task that meets its time limit is followed by another. */
    @Override
    public Schedule schedule(List<Priced> tasks, boolean onDevices, int threads) {
        Map<Round.Task, Double> prices = tasks.stream().collect(Collectors.toMap(Priced::task, Priced::seconds));
        int width = (onDevices ? settings.gpus() : settings.cpus()).orElse(1);
        double[] lengths = Grouping.of(tasks.stream().map(Priced::task).toList(), settings).stream()
                .mapToDouble(group -> group.stream()
                                .mapToDouble(task -> prices.getOrDefault(task, 0.0))
                                .sum()
                        / width)
                .toArray();
        return new Schedule(
                Arrays.stream(lengths)
                        .mapToLong(length -> (long) Math.max(1, Math.ceil(length / settings.timeSeconds())))
                        .sum(),
                Arrays.stream(lengths).max().orElseThrow(),
                "of " + width + (onDevices ? " GPU" : " core") + (width == 1 ? "" : "s")
                        + " on Slurm (if none has to wait)");
    }

    @Override
    public boolean isUnderWay(Campaign campaign) {
        var folder = new SlurmFolder(campaign.out());
        List<Job> jobs = backoff(campaign).ask(() -> slurm.jobs(folder.jobName()));
        // Of several planning jobs the latest leads, so that no two leave the work to each other.
        List<Job> others = ownJob(folder)
                .map(self -> jobs.stream()
                        .filter(job -> !job.inArray() && job.follows(self))
                        .toList())
                .orElse(jobs);
        if (!others.isEmpty()) {
            campaign.notices()
                    .note("Slurm already has " + others.size()
                            + " of this run's jobs, so none is submitted. To look at them: fugacity status "
                            + campaign.out());
        }
        return !others.isEmpty();
    }

    @Override
    public Outcome execute(Round round) {
        Campaign campaign = round.campaign();
        if (isUnderWay(campaign)) { // another process submitted between the first look and the lease
            return Outcome.QUEUED;
        }
        var folder = new SlurmFolder(campaign.out());
        Optional<String> self = ownJob(folder);
        // A user who gives the command again starts afresh, with all tries.
        boolean continuing = self.isPresent() || hasFollowed;
        if (continuing) {
            requireNotCancelled(folder);
        } else {
            folder.setCancelled(false);
        }
        List<Attempt> before =
                continuing ? folder.latest().map(RoundFolder::attempts).orElse(List.of()) : List.of();
        var retries = new Retries(before, round.tasks(), settings.retries());
        List<Attempt> givenUp = round.tasks().stream()
                .flatMap(task -> retries.givenUp(task).stream())
                .toList();
        List<Round.Task> tasks = round.tasks().stream()
                .filter(task -> retries.givenUp(task).isEmpty())
                .toList();
        if (tasks.isEmpty()) {
            throw lastingFailure(givenUp);
        }
        if (!retries.cutShort().isEmpty()) {
            campaign.notices().note(cutShort(retries.cutShort()));
        }
        List<List<Round.Task>> groups = Grouping.of(tasks, settings);
        try {
            List<String> arrays = new Submission(
                            slurm,
                            backoff(campaign),
                            settings,
                            folder,
                            new Scripts(installation, campaign, environment))
                    .submit(round.kind(), groups, retries, givenUp, self);
            campaign.notices()
                    .note("Queued " + round.kind().name().toLowerCase(Locale.ROOT) + " as " + tasks(groups.size())
                            + " of Slurm job " + String.join(", ", arrays) + ". The logs are in " + folder.path()
                            + ".");
        } catch (IOException e) {
            throw folder.cannotWrite(e);
        }
        return Outcome.QUEUED;
    }

    @Override
    public void follow(Campaign campaign) {
        hasFollowed = true;
        try {
            new Follower(slurm, pause, campaign).await();
        } catch (CancellationException e) {
            campaign.notices().note("The Slurm jobs go on. To stop them: fugacity cancel " + campaign.out());
            throw e;
        }
        var folder = new SlurmFolder(campaign.out());
        requireNotCancelled(folder);
        folder.latest()
                .filter(round -> !round.planner().succeeded())
                .ifPresent(round -> takeOverPlanning(round, campaign));
    }

    /** Lets this process plan in place of a planning job that was killed, unless nothing else in its round got anywhere either. */
    private void takeOverPlanning(RoundFolder round, Campaign campaign) {
        JobFiles planner = round.planner();
        if (planner.failedByItself()
                || round.workers().stream().noneMatch(JobFiles::succeeded)
                || ++takeovers > settings.retries()) {
            JobFiles failed = planner.failedByItself()
                    ? planner
                    : round.workers().stream()
                            .filter(job -> !job.succeeded())
                            .findFirst()
                            .orElse(planner);
            throw new RunException(
                    "the run failed on the cluster. " + failed.tail(),
                    "Finished units are saved. Mend the cause, and give the same command again.");
        }
        campaign.notices().note("The planning job was killed or lost, so this process plans in its place.");
    }

    static String cutShort(List<JobFiles> jobs) {
        return tasks(jobs.size()) + " ended early, keeping what was finished; the rest is planned again. See "
                + jobs.get(0).log() + ".";
    }

    private static String tasks(int count) {
        return count + (count == 1 ? " task" : " tasks");
    }

    private Backoff backoff(Campaign campaign) {
        boolean unattended =
                hasFollowed || ownJob(new SlurmFolder(campaign.out())).isPresent();
        return new Backoff(pause, campaign.notices(), unattended ? Backoff.MANY : Backoff.FEW);
    }

    /** The id of this process's job, if it is one of the campaign's. */
    private Optional<String> ownJob(SlurmFolder folder) {
        return Optional.ofNullable(environment.get("SLURM_JOB_ID"))
                .filter(id -> folder.jobName().equals(environment.get("SLURM_JOB_NAME")));
    }

    private static void requireNotCancelled(SlurmFolder folder) {
        if (folder.isCancelled()) {
            throw new RunException(
                    "the jobs for " + folder.out() + " were cancelled",
                    "Finished units are saved; the same command resumes.");
        }
    }

    private static RunException lastingFailure(List<Attempt> givenUp) {
        List<JobFiles> jobs = givenUp.stream().map(Attempt::job).distinct().toList();
        return new RunException(
                tasks(jobs.size()) + " made no progress, however often executor.retries allowed. "
                        + jobs.get(0).tail(),
                "All other work is saved. Mend the cause, or raise executor.time or executor.memory, and give the same command again.");
    }
}
