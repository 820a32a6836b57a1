package org.fugacity.api;

import org.jspecify.annotations.Nullable;

/** A failure that the user is told about without a stack trace: a cause and a remedy, each a sentence. */
public abstract class FugacityException extends RuntimeException {
    private final String problem;
    private final String remedy;

    protected FugacityException(String problem, String remedy, @Nullable Throwable cause) {
        super(problem + "\n  " + remedy, cause);
        this.problem = problem;
        this.remedy = remedy;
    }

    public String problem() {
        return problem;
    }

    public String remedy() {
        return remedy;
    }
}
