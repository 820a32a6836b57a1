package org.fugacity.pipeline.toys;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.fugacity.api.quark.Inverter;
import org.fugacity.api.quark.QuarkField;
import org.fugacity.api.quark.QuarkMatrix;

/** A solver that lets so many solves through, and then holds every caller until it is opened. */
public final class Gate implements Inverter {
    private final Semaphore tickets;
    private final Semaphore held = new Semaphore(0);

    public Gate(int solves) {
        tickets = new Semaphore(solves);
    }

    @Override
    public int solve(QuarkMatrix matrix, QuarkField b, QuarkField x) {
        try {
            if (!tickets.tryAcquire()) {
                held.release();
                tickets.acquire();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        }
        return World.DIVIDE.solve(matrix, b, x);
    }

    /** Waits until so many callers are held at once. */
    public void awaitHeld(int callers) throws InterruptedException {
        assertTrue(held.tryAcquire(callers, 30, TimeUnit.SECONDS), "too few solves are in progress");
    }

    public void open() {
        tickets.release(1_000_000);
    }
}
