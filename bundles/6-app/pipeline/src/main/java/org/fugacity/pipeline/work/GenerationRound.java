package org.fugacity.pipeline.work;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.PriorityBlockingQueue;
import java.util.concurrent.atomic.AtomicInteger;
import org.fugacity.api.source.Configuration;
import org.fugacity.api.source.Generator;
import org.fugacity.lattice.Team;
import org.fugacity.pipeline.plan.GenerationJob;
import org.fugacity.pipeline.study.Machine;

/**
 * Carries streams through generation and measurement, a stretch at a time. As many teams work as fit, and each takes the
 * stream that is furthest behind, so that all ensembles grow together. Threads that run out of streams join one that is
 * still going, which restarts from its checkpoint with the larger team.
 */
final class GenerationRound {
    /** A stretch ends with the first trajectory after so long, if it has not saved its configurations by then. */
    private static final Duration LONGEST_STRETCH = Duration.ofMinutes(1);

    /** A step with fewer trajectories left is not restarted for more threads. */
    private static final int WORTH_RESTARTING = 3;

    private final Machine machine;
    private final Measurer measurer;
    private final Progress progress;
    private final JobFailures failures;
    private final AtomicInteger spareThreads = new AtomicInteger();
    private final AtomicInteger teams = new AtomicInteger();

    GenerationRound(Machine machine, Measurer measurer, Progress progress, JobFailures failures) {
        this.machine = machine;
        this.measurer = measurer;
        this.progress = progress;
        this.failures = failures;
    }

    void run(List<GenerationJob> jobs) {
        if (jobs.isEmpty()) {
            return;
        }
        Queue<RunningStep> queue = new PriorityBlockingQueue<>(
                jobs.size(),
                Comparator.comparingDouble(RunningStep::shareLeft)
                        .thenComparingDouble(step -> step.job.coreSeconds())
                        .reversed());
        jobs.forEach(job -> queue.add(new RunningStep(job)));
        long largest = jobs.stream().mapToLong(GenerationJob::memory).max().orElseThrow();
        int count = (int) Math.max(
                1, Math.min(Math.min(jobs.size(), machine.threads()), machine.budget() / Math.max(1, largest)));
        teams.set(count);
        Parallel.run(count, index -> {
            int threads = Parallel.width(index, count, machine.threads());
            for (RunningStep step = queue.poll(); step != null; step = queue.poll()) {
                boolean more = step.stretch(threads);
                threads += step.gained;
                if (more) {
                    queue.add(step);
                }
            }
            teams.decrementAndGet();
            spareThreads.addAndGet(threads);
        });
    }

    /** In the hands of one team at a time. */
    private final class RunningStep implements Generator.Progress {
        private final GenerationJob job;
        private final List<Configuration> fresh = new ArrayList<>();
        private int savedInRound;
        private int left;
        private boolean begun;
        private boolean paused;
        private int gained;
        private long deadline;

        RunningStep(GenerationJob job) {
            this.job = job;
            this.left = job.step().trajectories();
        }

        double shareLeft() {
            return (double) left / job.step().trajectories();
        }

        /** Says whether the step has more to do in this round. */
        boolean stretch(int threads) {
            gained = 0;
            if (!begun) {
                begun = true;
                measurer.measure(job.backlog(), machine.part(threads, teams.get()));
            }
            boolean sound = generate(threads);
            gained += spareThreads.getAndSet(0);
            measurer.measure(job.measuring(List.copyOf(fresh)), machine.part(threads + gained, teams.get()));
            savedInRound += fresh.size();
            fresh.clear();
            boolean full = job.demand().isEmpty()
                    && job.generator().removesFiles()
                    && savedInRound >= GenerationJob.SAVED_IN_A_ROUND;
            return sound && paused && !full;
        }

        private boolean generate(int threads) {
            paused = false;
            deadline = System.nanoTime() + LONGEST_STRETCH.toNanos();
            progress.describe("generating " + job.ensemble().name());
            try (var team = new Team(threads)) {
                job.generator().advance(job.step().name(), team, this);
                if (!paused) {
                    failures.succeeded();
                }
                return true;
            } catch (RuntimeException e) {
                failures.add(JobFailure.of(job.ensemble() + ", " + job.step().name(), e));
                return false;
            }
        }

        @Override
        public void saved(Configuration configuration) {
            fresh.add(configuration);
        }

        @Override
        public void trajectoryDone() {
            left--;
            progress.generated(job.trajectorySeconds());
        }

        @Override
        public boolean shouldPause() {
            paused = left > 0
                    && ((left >= WORTH_RESTARTING && spareThreads.get() > 0)
                            || System.nanoTime() - deadline > 0
                            || fresh.size() >= GenerationJob.STRETCH);
            return paused;
        }
    }
}
