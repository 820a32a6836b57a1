package org.fugacity.cli;

import java.io.InterruptedIOException;
import java.nio.channels.ClosedByInterruptException;
import java.util.concurrent.CancellationException;
import org.fugacity.api.InputException;

/** How a command ends. */
final class ExitStatus {
    static final int DONE = 0;
    static final int FAILED = 1;
    static final int BAD_INPUT = 2;
    static final int INTERRUPTED = 130;

    private ExitStatus() {}

    static int of(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof InterruptedException
                    || cause instanceof CancellationException
                    || cause instanceof InterruptedIOException
                    || cause instanceof ClosedByInterruptException) {
                return INTERRUPTED;
            }
        }
        return failure instanceof InputException ? BAD_INPUT : FAILED;
    }
}
