package org.fugacity.pipeline.work;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Runs one body for each of several teams, on threads of their own. */
final class Parallel {
    /** A plug-in that ignores an interrupt for longer is left behind, so that stopping is prompt. */
    private static final Duration GRACE = Duration.ofSeconds(2);

    private Parallel() {}

    interface Body {
        void run(int index) throws InterruptedException;
    }

    /** The threads of one team, when all are shared out as evenly as can be. */
    static int width(int index, int teams, int threads) {
        return threads / teams + (index < threads % teams ? 1 : 0);
    }

    /** Returns when all teams have. The first failure, or an interrupt of the caller, interrupts the others and is thrown. */
    static void run(int teams, Body body) {
        // Told without allocating, since the failure may be that of a full heap.
        var failure = new AtomicReference<@Nullable Throwable>();
        var ended = new CountDownLatch(1);
        var running = new CountDownLatch(teams);
        List<Thread> threads = IntStream.range(0, teams)
                .mapToObj(index -> new Thread(
                        () -> {
                            try {
                                body.run(index);
                            } catch (InterruptedException | RuntimeException | Error e) {
                                failure.compareAndSet(null, e);
                            }
                            running.countDown();
                            if (failure.get() != null || running.getCount() == 0) {
                                ended.countDown();
                            }
                        },
                        "fugacity-work-" + index))
                .toList();
        for (Thread thread : threads) {
            thread.setDaemon(true);
            thread.start();
        }
        try {
            ended.await();
        } catch (InterruptedException e) {
            failure.compareAndSet(null, e);
        }
        Throwable first = failure.get();
        if (first != null) {
            threads.forEach(Thread::interrupt);
            rethrow(stopped(running, first));
        }
    }

    private static Throwable stopped(CountDownLatch running, Throwable failure) {
        try {
            running.await(GRACE.toMillis(), TimeUnit.MILLISECONDS);
            return failure;
        } catch (InterruptedException e) {
            return e;
        }
    }

    private static void rethrow(Throwable failure) {
        if (failure instanceof RuntimeException e) {
            throw e;
        }
        if (failure instanceof Error e) {
            throw e;
        }
        Thread.currentThread().interrupt();
        throw new CancellationException("interrupted");
    }
}
