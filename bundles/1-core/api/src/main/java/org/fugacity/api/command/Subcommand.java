package org.fugacity.api.command;

import java.util.concurrent.Callable;

/**
 * Adds a command to {@code fugacity}. It is a Declarative Services component with the service property {@value #NAME}.
 *
 * <pre>
 * &#64;Component(property = Subcommand.NAME + "=inspect")
 * public final class InspectCommand implements Subcommand {
 *     public Callable&lt;Integer&gt; create(Console console) { return new Inspect(console); }
 * }
 * </pre>
 */
public interface Subcommand {
    /** The service property that holds the command's name. */
    String NAME = "fugacity.command";

    /**
     * Makes one call's worth of the command: an object with picocli's annotations, whose {@code call} returns the exit
     * status. Give its {@code @Command} a {@code description}, whose first line appears in the list of commands, and
     * a {@code footer} of examples, one a line. The heading of the examples and the options {@code --help}, {@code
     * --verbose} and {@code --plugins} are added for it.
     *
     * <p>An {@code InputException} from {@code call} ends the process with status 2 and any other exception with 1.
     * Ctrl-C and SIGTERM interrupt the calling thread, and the status is then 130.
     */
    Callable<Integer> create(Console console);
}
