package org.fugacity.pipeline.forecast;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Optional;
import org.fugacity.api.quark.Device;

/** The seconds since it was started. */
interface Stopwatch {
    /** User time comes in ticks of 10 ms, too coarse for less than this. */
    long SHORT_NANOS = 200_000_000;

    double seconds();

    /**
     * Times the current thread by its processor time, since a dry run is often made on a busy login node. The system's time is
     * left out where possible: it goes into the first touch of memory, which a run pays only once.
     */
    static Stopwatch start() {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        long allBefore = threads.getCurrentThreadCpuTime();
        long userBefore = threads.getCurrentThreadUserTime();
        return () -> {
            long all = threads.getCurrentThreadCpuTime() - allBefore;
            return 1e-9 * (all < SHORT_NANOS ? all : threads.getCurrentThreadUserTime() - userBefore);
        };
    }

    /** A device is timed by the wall clock, once it has done all that it was given. */
    static Stopwatch start(Optional<Device> device) {
        if (device.isEmpty()) {
            return start();
        }
        device.get().await();
        long before = System.nanoTime();
        return () -> {
            device.get().await();
            return 1e-9 * (System.nanoTime() - before);
        };
    }
}
