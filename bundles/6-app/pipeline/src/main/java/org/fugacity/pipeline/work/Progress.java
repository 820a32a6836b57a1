package org.fugacity.pipeline.work;

import java.time.Duration;
import java.util.Optional;
import org.fugacity.api.Notices;
import org.fugacity.api.run.RunListener;
import org.fugacity.api.run.RunStatus;
import org.fugacity.api.run.RunStatus.State;
import org.fugacity.pipeline.plan.Plan;
import org.fugacity.pipeline.plugins.Plugins;

/** Counts a run's work and tells its listener. Thread-safe. */
public final class Progress implements Plugins.Observer {
    private static final long REPORT_NANOS = 200_000_000;

    /** The first piece of work runs on uncompiled code, so the rate is taken from its end, once a few more are done. */
    private static final int SETTLED = 3;

    private final RunListener listener;
    private final Notices notices;
    private final long start = System.nanoTime();
    private State state = State.PLANNING;
    private String activity = "checking the pipeline";
    private String awaited = "";
    private int waiting;
    private long units;
    private long missing;
    private long measured;
    private long reused;
    private double work;
    private double done;
    private double firstDone;
    private long firstAdvance = start;
    private long lastAdvance = start;
    private long lastReport = start;
    private long end = start;

    public Progress(RunListener listener, Notices notices) {
        this.listener = listener;
        this.notices = notices;
    }

    public synchronized RunStatus status() {
        long now = state.hasEnded() ? end : System.nanoTime();
        double fraction = state == State.DONE ? 1 : work > 0 ? Math.min(1, done / work) : 0;
        boolean stalled = waiting > 0 && !state.hasEnded();
        Optional<Duration> left = Optional.empty();
        if (done > SETTLED * firstDone && !stalled && !state.hasEnded()) {
            double nanosPerWork = (lastAdvance - firstAdvance) / (done - firstDone);
            left = Optional.of(
                    Duration.ofNanos(Math.max(0, (long) (nanosPerWork * (work - done)) - (now - lastAdvance))));
        }
        return new RunStatus(
                stalled ? State.WAITING : state,
                stalled ? "waiting for " + awaited : activity,
                measured,
                reused,
                units,
                fraction,
                Duration.ofNanos(now - start),
                left);
    }

    /** Begins a stage with so much work, in rough core-seconds. */
    public void enter(State stage, String words, double coreSeconds) {
        update(true, () -> {
            state = stage;
            activity = words;
            work = coreSeconds;
            done = 0;
            firstDone = 0;
        });
    }

    public void finish(State outcome) {
        update(true, () -> {
            state = outcome;
            activity = outcome.toString();
            end = System.nanoTime();
        });
    }

    public void describe(String words) {
        update(false, () -> activity = words);
    }

    /** The analysis of this name has done this share of its work. Each begins at zero. */
    public void analysing(String name, double fraction) {
        update(false, () -> {
            activity = "making " + name;
            if (fraction == 0) {
                work = 1;
                done = 0;
                firstDone = 0;
            } else if (fraction > done) {
                advance(fraction - done);
            }
        });
    }

    /** Takes the counts of a new plan. Where other processes work for this one, what is no longer missing was measured. */
    public void planned(Plan plan, boolean byOthers) {
        long absent = plan.missing();
        update(false, () -> {
            if (byOthers) {
                measured += Math.max(0, (plan.units() - absent) - (units - missing));
            }
            units = plan.units();
            missing = absent;
            // It never falls, though what was measured here may since have been cut from a stream.
            reused = Math.max(reused, units - missing - measured);
        });
    }

    /** Sets the stage's remaining work, as other processes have left it. */
    public void remaining(double coreSeconds) {
        update(false, () -> {
            if (coreSeconds > work - done) {
                work = coreSeconds;
                done = 0;
                firstDone = 0;
            } else if (coreSeconds < work - done) {
                advance(work - done - coreSeconds);
            }
        });
    }

    void measured(double coreSeconds) {
        update(false, () -> {
            measured++;
            missing--;
            advance(coreSeconds);
        });
    }

    /** A planned unit turned out to be in the store. */
    void found(double coreSeconds) {
        update(false, () -> {
            missing--;
            reused++;
            work -= coreSeconds;
        });
    }

    void generated(double coreSeconds) {
        update(false, () -> advance(coreSeconds));
    }

    private void advance(double coreSeconds) {
        done += coreSeconds;
        lastAdvance = System.nanoTime();
        if (firstDone == 0) {
            firstDone = done;
            firstAdvance = lastAdvance;
        }
    }

    @Override
    public void waitingFor(String what, Duration patience) {
        notices.note("Waiting up to " + patience.toSeconds() + " s for " + what
                + ", which has gone. Install it again; in the shell, 'use' picks another solver.");
        update(true, () -> {
            waiting++;
            awaited = what;
        });
    }

    @Override
    public void resumed() {
        update(true, () -> waiting--);
    }

    /** Returns once so many units are measured, or the run has ended. */
    public synchronized void awaitUnits(long count) throws InterruptedException {
        while (measured < count && !state.hasEnded()) {
            wait();
        }
    }

    /** The listener is called under the lock, so that it hears of the end before anyone who waits for it. */
    private synchronized void update(boolean always, Runnable change) {
        change.run();
        notifyAll();
        if (always || System.nanoTime() - lastReport > REPORT_NANOS) {
            lastReport = System.nanoTime();
            listener.progress(status());
        }
    }
}
