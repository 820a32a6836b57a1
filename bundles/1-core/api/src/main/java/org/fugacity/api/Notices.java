package org.fugacity.api;

/** Messages to the user. They go to standard error, and warnings into run.json and the report too. Thread-safe. */
public interface Notices {
    /** For a trial, whose messages the real thing will give. */
    Notices UNHEARD = new Notices() {
        @Override
        public void warn(String message) {}

        @Override
        public void note(String message) {}
    };

    /** Something that the user should distrust or mend. */
    void warn(String message);

    /** Something that the user should know, such as what was left out and why. */
    void note(String message);

    /** Something that limits the results. Only the report lists it, so a terminal lets it pass. */
    default void finding(Finding finding) {}
}
