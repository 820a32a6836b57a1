package org.fugacity.executor.slurm;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import org.fugacity.api.RunException;
import org.fugacity.api.run.Campaign;

/** Watches a campaign's jobs until none is left. It asks Slurm after a tenth of the time waited so far, from 2 s to a minute. */
record Follower(Slurm slurm, Pause pause, Campaign campaign) {
    private static final Duration SHORTEST = Duration.ofSeconds(2);
    private static final Duration LONGEST = Duration.ofMinutes(1);

    /** A job that is completing for so long hangs on a lost node, and is not waited for. */
    private static final Duration LONGEST_COMPLETING = Duration.ofMinutes(10);

    void await() {
        var folder = new SlurmFolder(campaign.out());
        var backoff = new Backoff(pause, campaign.notices(), Backoff.MANY);
        Duration waited = Duration.ZERO;
        Duration completing = Duration.ZERO;
        int seen = folder.rounds().size();
        while (true) {
            List<Job> jobs = backoff.ask(() -> slurm.listed(folder.jobName())).stream()
                    .filter(folder::expects)
                    .toList();
            seen = announce(folder.rounds(), seen);
            Duration next = Collections.min(List.of(LONGEST, SHORTEST.plus(waited.dividedBy(10))));
            completing = jobs.stream().allMatch(Job::isCompleting) ? completing.plus(next) : Duration.ZERO;
            if (jobs.isEmpty() || completing.compareTo(LONGEST_COMPLETING) > 0) {
                return;
            }
            refresh("Slurm round " + seen + ": " + Job.describe(jobs));
            pause.take(next);
            waited = waited.plus(next);
        }
    }

    /** The jobs do not depend on it, so a store that cannot be read for a moment ends nothing. */
    private void refresh(String activity) {
        try {
            campaign.refresh(activity);
        } catch (RunException e) {
            campaign.notices().warn("The progress cannot be shown: " + e.problem());
        }
    }

    /** Tells of the jobs that did not end well in rounds that have been succeeded since, and returns the number of rounds. */
    private int announce(List<RoundFolder> rounds, int seen) {
        for (int ended = Math.max(1, seen); ended < rounds.size(); ended++) {
            List<JobFiles> lost = rounds.get(ended - 1).workers().stream()
                    .filter(job -> !job.succeeded())
                    .toList();
            if (!lost.isEmpty()) {
                campaign.notices().note(SlurmExecutor.cutShort(lost));
            }
        }
        return rounds.size();
    }
}
