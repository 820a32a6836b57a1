package org.fugacity.api;

/** Messages to the user. They go to standard error, and warnings into run.json and the report too. Thread-safe. */
public interface Notices {
    /** Something that the user should distrust or mend. */
    void warn(String message);

    /** Something that the user should know, such as what was left out and why. */
    void note(String message);
}
