package org.fugacity.executor.slurm;

import java.time.Duration;
import java.util.concurrent.CancellationException;

/** Waits. When interrupted it throws {@link CancellationException}. */
@FunctionalInterface
interface Pause {
    Pause SLEEP = length -> {
        try {
            Thread.sleep(length.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        }
    };

    void take(Duration length);
}
