package org.fugacity.lattice;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Threads that share loops. The caller is one of them, and one caller uses a team at a time; a loop started from
 * within a loop runs on the thread that started it. Work is cut into chunks that do not depend on the team's size, and
 * sums are taken over the chunks in order, so that results do not depend on it either.
 *
 * <p>Every loop throws {@link CancellationException} if the caller has been interrupted, which is how long computations stop.
 */
public final class Team implements AutoCloseable {
    /** The calling thread alone. Any number of threads may use it at once. */
    public static final Team SERIAL = new Team(1);

    /** Loops of a solver follow each other within microseconds, far sooner than a parked thread wakes. */
    private static final long SPIN_NANOS = 200_000;

    private final List<Thread> helpers = new ArrayList<>();
    private final AtomicReference<@Nullable Loop> current = new AtomicReference<>();
    private volatile boolean closed;

    /** Starts size - 1 helper threads, which end on {@link #close}. */
    public Team(int size) {
        for (int i = 1; i < size; i++) {
            var helper = new Thread(this::help, "fugacity-team-" + i);
            helper.setDaemon(true);
            helpers.add(helper);
        }
        helpers.forEach(Thread::start);
    }

    public int size() {
        return helpers.size() + 1;
    }

    /** Runs body(0) to body(chunks - 1) in any order, and returns when all have. The first failure is rethrown. */
    public void forEach(int chunks, IntConsumer body) {
        stopIfInterrupted();
        Loop loop = helpers.isEmpty() || chunks < 2 ? null : new Loop(chunks, body);
        if (loop == null || !current.compareAndSet(null, loop)) {
            for (int chunk = 0; chunk < chunks; chunk++) {
                body.accept(chunk);
            }
            return;
        }
        try {
            helpers.forEach(LockSupport::unpark);
            loop.work();
            long start = System.nanoTime();
            while (loop.finished.get() < chunks) {
                if (System.nanoTime() - start < SPIN_NANOS) {
                    Thread.onSpinWait();
                } else {
                    LockSupport.parkNanos(SPIN_NANOS / 4);
                }
            }
        } finally {
            current.set(null);
        }
        loop.rethrow();
    }

    /** Runs the body on consecutive ranges of at most {@code length} indices that cover 0 to count - 1. */
    public void forRanges(int count, int length, RangeBody body) {
        forEach(
                (count + length - 1) / length,
                chunk -> body.run(chunk * length, Math.min(count, (chunk + 1) * length)));
    }

    /** The sum of term(0) to term(chunks - 1), added in that order. */
    public double sum(int chunks, IntToDoubleFunction term) {
        double[] terms = new double[chunks];
        forEach(chunks, chunk -> terms[chunk] = term.applyAsDouble(chunk));
        double sum = 0;
        for (double value : terms) {
            sum += value;
        }
        return sum;
    }

    /** Throws {@link CancellationException} if this thread has been interrupted. The flag stays set. */
    public static void stopIfInterrupted() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("interrupted");
        }
    }

    private void help() {
        long idleSince = System.nanoTime();
        while (!closed) {
            if (joinLoop()) {
                idleSince = System.nanoTime();
            } else if (System.nanoTime() - idleSince < SPIN_NANOS) {
                Thread.onSpinWait();
            } else {
                LockSupport.park(this);
            }
        }
    }

    /** In a method of its own, so that a parked helper holds no reference to a plug-in's code. */
    private boolean joinLoop() {
        Loop loop = current.get();
        return loop != null && loop.work();
    }

    @Override
    public void close() {
        closed = true;
        helpers.forEach(LockSupport::unpark);
    }

    /** Work on the indices from {@code from} up to, not including, {@code to}. */
    @FunctionalInterface
    public interface RangeBody {
        void run(int from, int to);
    }

    private static final class Loop {
        private final int chunks;
        private final IntConsumer body;
        private final AtomicInteger next = new AtomicInteger();
        private final AtomicInteger finished = new AtomicInteger();
        private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

        Loop(int chunks, IntConsumer body) {
            this.chunks = chunks;
            this.body = body;
        }

        /** Takes chunks until none is left, and says whether it got any. */
        boolean work() {
            boolean worked = false;
            int chunk;
            while (next.get() < chunks && (chunk = next.getAndIncrement()) < chunks) {
                worked = true;
                try {
                    if (failure.get() == null) {
                        body.accept(chunk);
                    }
                } catch (RuntimeException | Error e) {
                    failure.compareAndSet(null, e);
                } finally {
                    finished.incrementAndGet();
                }
            }
            return worked;
        }

        void rethrow() {
            Throwable thrown = failure.get();
            if (thrown instanceof RuntimeException e) {
                throw e;
            }
            if (thrown instanceof Error e) {
                throw e;
            }
        }
    }
}
