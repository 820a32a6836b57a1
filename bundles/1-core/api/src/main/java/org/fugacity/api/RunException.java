package org.fugacity.api;

/** Work that was started could not be finished. It ends a command with status 1. */
public class RunException extends FugacityException {
    public RunException(String problem, String remedy) {
        super(problem, remedy, null);
    }

    public RunException(String problem, String remedy, Throwable cause) {
        super(problem, remedy, cause);
    }
}
