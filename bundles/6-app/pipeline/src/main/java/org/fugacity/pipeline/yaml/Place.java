package org.fugacity.pipeline.yaml;

import org.fugacity.api.InputException;

/**
 * Where a value was given, for error messages.
 *
 * @param origin a file, or a command-line option as typed
 * @param line from 1; 0 if the origin is not a file
 */
public record Place(String origin, int line) {
    /** Of values that the program makes itself. */
    public static final Place BUILT_IN = new Place("the defaults", 0);

    public boolean isInFile() {
        return line > 0;
    }

    public InputException error(String problem, String remedy) {
        return new InputException(this + ": " + problem, remedy);
    }

    public InputException error(String problem, String remedy, Throwable cause) {
        return new InputException(this + ": " + problem, remedy, cause);
    }

    @Override
    public String toString() {
        return isInFile() ? origin + ":" + line : origin;
    }
}
