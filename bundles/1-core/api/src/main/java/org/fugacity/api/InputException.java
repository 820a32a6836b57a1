package org.fugacity.api;

import java.nio.file.Path;

/** Bad usage or input. Found before any work, it ends a command with status 2. */
public class InputException extends FugacityException {
    public InputException(String problem, String remedy) {
        super(problem, remedy, null);
    }

    public InputException(String problem, String remedy, Throwable cause) {
        super(problem, remedy, cause);
    }

    public InputException(Path file, String problem, String remedy) {
        this(file + ": " + problem, remedy);
    }

    public InputException(Path file, long line, String problem, String remedy) {
        this(file + ":" + line + ": " + problem, remedy);
    }
}
