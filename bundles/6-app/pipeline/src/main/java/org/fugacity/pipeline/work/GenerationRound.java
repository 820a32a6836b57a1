package org.fugacity.pipeline.work;

import java.util.Comparator;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.fugacity.api.RunException;
import org.fugacity.api.source.Generator;
import org.fugacity.lattice.Team;
import org.fugacity.pipeline.plan.GenerationJob;
import org.fugacity.pipeline.study.Machine;
import org.fugacity.pipeline.study.Study;

/**
 * Runs generation steps on this process's threads, the longest first and as many at once as fit. Threads that run out of
 * steps join one that is still going, which restarts from its checkpoint with the larger team.
 */
public final class GenerationRound {
    /** A step with fewer trajectories left is not restarted. */
    private static final int WORTH_RESTARTING = 3;

    private final Machine machine;
    private final Progress progress;
    private final JobFailures failures;
    private final AtomicInteger spareThreads = new AtomicInteger();

    public GenerationRound(Study study, Progress progress) {
        this.machine = study.run().machine();
        this.progress = progress;
        this.failures = new JobFailures(study.run().notices());
    }

    /** Throws {@link RunException} if a step failed, once the others are done. */
    public void run(List<GenerationJob> jobs) {
        Queue<GenerationJob> queue = jobs.stream()
                .sorted(Comparator.comparingDouble(job -> -job.coreSeconds()))
                .collect(Collectors.toCollection(ConcurrentLinkedQueue::new));
        long largest =
                jobs.stream().mapToLong(job -> job.generator().memory()).max().orElse(1);
        int teams = (int) Math.max(
                1, Math.min(Math.min(jobs.size(), machine.threads()), machine.budget() / Math.max(1, largest)));
        Parallel.run(teams, index -> {
            int threads = Parallel.width(index, teams, machine.threads());
            for (GenerationJob job = queue.poll(); job != null; job = queue.poll()) {
                threads = advance(job, threads);
            }
            spareThreads.addAndGet(threads);
        });
        failures.throwIfAny();
    }

    /** Returns the threads that the step ended with. */
    private int advance(GenerationJob job, int threads) {
        var step = new RunningStep(job, threads);
        try {
            step.run();
            failures.succeeded();
        } catch (RuntimeException e) {
            failures.add(JobFailure.of(job.ensemble() + ", " + job.step().name(), e));
        }
        return step.threads;
    }

    private final class RunningStep implements Generator.Progress {
        private final GenerationJob job;
        private int threads;
        private int left;
        private boolean paused;

        RunningStep(GenerationJob job, int threads) {
            this.job = job;
            this.threads = threads;
            this.left = job.step().trajectories();
        }

        void run() {
            do {
                paused = false;
                progress.describe("generating " + job.ensemble().name());
                try (var team = new Team(threads)) {
                    job.generator().advance(job.step().name(), team, this);
                }
            } while (paused);
        }

        @Override
        public void trajectoryDone() {
            left--;
            progress.generated(job.trajectorySeconds());
        }

        @Override
        public boolean shouldPause() {
            int gained = left >= WORTH_RESTARTING ? spareThreads.getAndSet(0) : 0;
            threads += gained;
            paused |= gained > 0;
            return paused;
        }
    }
}
