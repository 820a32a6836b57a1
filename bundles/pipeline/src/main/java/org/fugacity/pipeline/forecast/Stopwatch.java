package org.fugacity.pipeline.forecast;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;

/** Times the current thread by its processor time, since a dry run is often made on a busy login node. */
record Stopwatch(long allNanos, long userNanos) {
    /** User time comes in ticks of 10 ms, too coarse for less than this. */
    private static final long SHORT_NANOS = 200_000_000;

    static Stopwatch start() {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        return new Stopwatch(threads.getCurrentThreadCpuTime(), threads.getCurrentThreadUserTime());
    }

    /** Without the system's time where possible: it goes into the first touch of memory, which a run pays only once. */
    double seconds() {
        Stopwatch now = start();
        long all = now.allNanos - allNanos;
        return 1e-9 * (all < SHORT_NANOS ? all : now.userNanos - userNanos);
    }
}
