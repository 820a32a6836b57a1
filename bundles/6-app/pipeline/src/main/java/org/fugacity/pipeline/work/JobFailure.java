package org.fugacity.pipeline.work;

import org.fugacity.api.FugacityException;
import org.fugacity.api.RunException;
import org.fugacity.lattice.Team;

/** The failure of one configuration or generation step, which the others survive. */
public final class JobFailure extends RunException {
    private final boolean badData;

    private JobFailure(String problem, String remedy, Throwable cause, boolean badData) {
        super(problem, remedy, cause);
        this.badData = badData;
    }

    /** Names what was being done. An interrupt does not count as a failure, and is thrown instead. */
    static JobFailure of(String subject, Throwable cause) {
        return of(subject, cause, false);
    }

    /** Of a configuration that cannot be read, which says nothing about the others. */
    static JobFailure ofData(String subject, Throwable cause) {
        return of(subject, cause, true);
    }

    private static JobFailure of(String subject, Throwable cause, boolean badData) {
        Team.stopIfInterrupted();
        if (cause instanceof FugacityException known) {
            return new JobFailure(subject + ": " + known.problem(), known.remedy(), cause, badData);
        }
        return new JobFailure(
                subject + ": " + cause, "This is a fault of the plug-in; --verbose shows where.", cause, badData);
    }

    boolean isBadData() {
        return badData;
    }
}
