package org.fugacity.pipeline.work;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.fugacity.api.Notices;
import org.fugacity.api.RunException;

/** Collects the failures of a round. Thread-safe. */
final class JobFailures {
    /** So many failures of plug-ins, with no success between them, will not be the configurations' fault. */
    private static final int HOPELESS = 3;

    private static final int NAMED = 10;

    private final Notices notices;
    private final List<JobFailure> all = new ArrayList<>();
    private int inARow;

    JobFailures(Notices notices) {
        this.notices = notices;
    }

    /** Reports it at once, and throws if it is not worth going on. */
    synchronized void add(JobFailure failure) {
        all.add(failure);
        if (!failure.isBadData() && ++inARow >= HOPELESS) {
            throw summary("The run has stopped, with its finished units saved");
        }
        notices.warn(failure.problem() + " (going on with the rest)");
    }

    synchronized void succeeded() {
        inARow = 0;
    }

    synchronized void throwIfAny() {
        if (!all.isEmpty()) {
            throw summary("The rest of the round is done and saved");
        }
    }

    private RunException summary(String outcome) {
        String problems = all.stream().limit(NAMED).map(JobFailure::problem).collect(Collectors.joining("\n  "));
        if (all.size() > 1) {
            problems =
                    all.size() + " failures:\n  " + problems + (all.size() > NAMED ? "\n  and more, named above" : "");
        }
        return new RunException(problems, all.get(0).remedy() + " " + outcome + "; no table was written.", all.get(0));
    }
}
