package org.fugacity.shell;

import java.io.EOFException;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import org.apache.felix.gogo.runtime.CommandNotFoundException;
import org.apache.felix.gogo.runtime.SyntaxError;
import org.fugacity.api.FugacityException;
import org.fugacity.api.InputException;
import org.fugacity.api.RunException;

/** Turns what Gogo throws into a cause and a remedy. */
final class Failures {
    private Failures() {}

    static InputException noCommand(String name) {
        return new InputException("there is no command '" + name + "'", "Type help for the list.");
    }

    static FugacityException explain(Throwable failure) {
        if (failure instanceof FugacityException known) {
            return known;
        }
        if ((failure instanceof ExecutionException || failure instanceof InvocationTargetException)
                && failure.getCause() != null) {
            return explain(failure.getCause());
        }
        if (failure instanceof CommandNotFoundException missing) {
            return noCommand(missing.getCommand());
        }
        String message = Objects.requireNonNullElse(failure.getMessage(), failure.toString());
        if (failure instanceof SyntaxError
                || failure instanceof org.jline.reader.SyntaxError
                || failure instanceof EOFException) {
            return new InputException(
                    "bad syntax: " + message, "Put a word with special characters in quotes.", failure);
        }
        if (failure instanceof IllegalArgumentException || failure instanceof IOException) {
            return new InputException(message, "Check the arguments; help COMMAND describes them.", failure);
        }
        return new RunException(message, "Start the shell with --verbose to see where this arose.", failure);
    }
}
