package org.fugacity.launcher;

import java.nio.charset.StandardCharsets;

/** Words the failure of a thread that does not catch it. A full heap also stops the command, which saves its work. */
final class UncaughtFailures implements Thread.UncaughtExceptionHandler {
    /** Made beforehand, since there may be no room for it then. */
    private final byte[] heapIsFull = ("error: the run is out of memory, with a heap of "
                    + (Runtime.getRuntime().maxMemory() >> 20) + " MiB\n"
                    + "  Use fewer --threads, ask for more memory, or raise the heap with -Xmx in JAVA_OPTS.\n")
            .getBytes(StandardCharsets.US_ASCII);

    private final Thread command;
    private final boolean verbose;
    private boolean ranOutOfHeap;

    UncaughtFailures(Thread command, boolean verbose) {
        this.command = command;
        this.verbose = verbose;
    }

    @Override
    public synchronized void uncaughtException(Thread thread, Throwable failure) {
        if (!isFullHeap(failure)) {
            System.err.println("warning: the thread " + thread.getName() + " has failed: " + failure
                    + "\n  Please report this, with the trace that --verbose prints.");
        } else if (!ranOutOfHeap) {
            ranOutOfHeap = true;
            System.err.write(heapIsFull, 0, heapIsFull.length);
            command.interrupt();
        }
        if (verbose) {
            failure.printStackTrace(System.err);
        }
    }

    /** Felix wraps it in exceptions of its own. */
    static boolean isFullHeap(Throwable failure) {
        return failure instanceof OutOfMemoryError || (failure.getCause() != null && isFullHeap(failure.getCause()));
    }

    synchronized boolean ranOutOfHeap() {
        return ranOutOfHeap;
    }
}
