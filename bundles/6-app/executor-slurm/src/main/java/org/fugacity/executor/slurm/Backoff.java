package org.fugacity.executor.slurm;

import java.time.Duration;
import java.util.function.Supplier;
import org.fugacity.api.Notices;

/** Asks Slurm again while it gives {@link NoAnswer}, after pauses that double from 2 s to a minute. */
record Backoff(Pause pause, Notices notices, int tries) {
    /** For a user who has just typed the command. */
    static final int FEW = 3;

    /** A quarter of an hour, which is long enough for a controller to restart. */
    static final int MANY = 20;

    <T> T ask(Supplier<T> question) {
        for (int attempt = 1; ; attempt++) {
            try {
                return question.get();
            } catch (NoAnswer e) {
                if (attempt == tries) {
                    throw e;
                }
                if (attempt == 1) {
                    notices.warn(e.problem() + "\n  Asking again.");
                }
                pause.take(Duration.ofSeconds(Math.min(60, 1L << attempt)));
            }
        }
    }
}
