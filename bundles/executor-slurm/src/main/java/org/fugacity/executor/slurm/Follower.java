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

    /** Long enough for a controller to restart. */
    private static final int MOST_FAILURES = 15;

    void await() {
        var folder = new SlurmFolder(campaign.out());
        Duration waited = Duration.ZERO;
        int failures = 0;
        int seen = folder.rounds().size();
        while (true) {
            try {
                List<Job> jobs = slurm.jobs(folder.jobName());
                failures = 0;
                seen = announce(folder.rounds(), seen);
                if (jobs.isEmpty()) {
                    return;
                }
                campaign.refresh("Slurm round " + seen + ": " + Job.describe(jobs));
            } catch (RunException e) {
                if (++failures > MOST_FAILURES) {
                    throw e;
                }
                if (failures == 1) {
                    campaign.notices().warn(e.problem() + "\n  Asking again.");
                }
            }
            Duration next =
                    failures > 1 ? LONGEST : Collections.min(List.of(LONGEST, SHORTEST.plus(waited.dividedBy(10))));
            pause.take(next);
            waited = waited.plus(next);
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
