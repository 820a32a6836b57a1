package org.fugacity.pipeline.work;

import java.util.Comparator;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.fugacity.api.RunException;
import org.fugacity.lattice.Team;
import org.fugacity.pipeline.plan.Stretch;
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
    private final Setbacks setbacks;
    private final AtomicInteger spareThreads = new AtomicInteger();

    public GenerationRound(Study study, Progress progress) {
        this.machine = study.run().machine();
        this.progress = progress;
        this.setbacks = new Setbacks(study.run().notices());
    }

    /** Throws {@link RunException} if a step failed, once the others are done. */
    public void run(List<Stretch> stretches) {
        Queue<Stretch> queue = stretches.stream()
                .sorted(Comparator.comparingDouble(stretch -> -stretch.coreSeconds()))
                .collect(Collectors.toCollection(ConcurrentLinkedQueue::new));
        long largest = stretches.stream()
                .mapToLong(stretch -> stretch.generator().memory())
                .max()
                .orElse(1);
        int lanes = (int) Math.max(
                1, Math.min(Math.min(stretches.size(), machine.threads()), machine.budget() / Math.max(1, largest)));
        Crew.run(lanes, lane -> {
            int threads = Crew.width(lane, lanes, machine.threads());
            for (Stretch stretch = queue.poll(); stretch != null; stretch = queue.poll()) {
                threads = advance(stretch, threads);
            }
            spareThreads.addAndGet(threads);
        });
        setbacks.throwIfAny();
    }

    /** Returns the threads that the step ended with. */
    private int advance(Stretch stretch, int threads) {
        var left = new AtomicInteger(stretch.step().trajectories());
        var width = new AtomicInteger(threads);
        while (true) {
            int size = width.get();
            try (var team = new Team(size)) {
                progress.describe("generating " + stretch.ensemble().name());
                stretch.generator().advance(stretch.step().name(), team, () -> {
                    progress.generated(stretch.trajectorySeconds());
                    if (left.decrementAndGet() >= WORTH_RESTARTING
                            && width.addAndGet(spareThreads.getAndSet(0)) > size) {
                        throw new CancellationException("more threads are free");
                    }
                });
                setbacks.succeeded();
                return size;
            } catch (RuntimeException e) {
                if (!(e instanceof CancellationException) || width.get() == size) {
                    setbacks.add(Setback.of(
                            stretch.ensemble() + ", " + stretch.step().name(), e));
                    return width.get();
                }
            }
        }
    }
}
