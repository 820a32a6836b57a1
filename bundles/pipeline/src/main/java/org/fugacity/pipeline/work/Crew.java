package org.fugacity.pipeline.work;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;

/** Runs lanes of work on threads of their own. */
final class Crew {
    /** A plug-in that ignores an interrupt for longer is left behind, so that stopping is prompt. */
    private static final Duration GRACE = Duration.ofSeconds(2);

    private Crew() {}

    interface Lane {
        void run(int lane) throws InterruptedException;
    }

    /** The threads of one lane, when all are shared out as evenly as can be. */
    static int width(int lane, int lanes, int threads) {
        return threads / lanes + (lane < threads % lanes ? 1 : 0);
    }

    /** Returns when all lanes have. The first failure, or an interrupt of the caller, interrupts the others and is thrown. */
    static void run(int lanes, Lane body) {
        var ended = new CompletableFuture<Optional<Throwable>>();
        var running = new CountDownLatch(lanes);
        List<Thread> threads = IntStream.range(0, lanes)
                .mapToObj(lane -> new Thread(
                        () -> {
                            try {
                                body.run(lane);
                            } catch (InterruptedException | RuntimeException | Error e) {
                                ended.complete(Optional.of(e));
                            } finally {
                                running.countDown();
                                if (running.getCount() == 0) {
                                    ended.complete(Optional.empty());
                                }
                            }
                        },
                        "fugacity-lane-" + lane))
                .toList();
        for (Thread thread : threads) {
            thread.setDaemon(true);
            thread.start();
        }
        Optional<Throwable> failure;
        try {
            failure = ended.get();
        } catch (InterruptedException | ExecutionException e) {
            failure = Optional.of(e);
        }
        if (failure.isPresent()) {
            threads.forEach(Thread::interrupt);
            rethrow(stopped(running, failure.get()));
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
