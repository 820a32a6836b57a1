package org.fugacity.api.command;

import java.io.PrintWriter;
import java.util.function.Consumer;
import org.fugacity.api.Table;
import org.fugacity.api.run.Run;
import org.fugacity.api.run.RunListener;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Where a command talks to the user: results on standard output; notices and progress on standard error. As the
 * listener of a run it draws a bar on a terminal and writes plain lines to a log. Thread-safe.
 */
@ProviderType
public interface Console extends RunListener {
    /** Standard output. */
    PrintWriter out();

    /** Aligned columns, without a final line break. A column {@code x_error} joins {@code x}, as in 1.234(56). */
    String format(Table table);

    /** Prints the {@linkplain #format formatted} table on standard output. */
    void print(Table table);

    /** Shows this run's progress, and keeps its time left ticking, until {@link #unwatch}. */
    void watch(Run run);

    /** Takes the progress bar down. */
    void unwatch();

    /** Tells of a failure that the command survives, in the same form as one that ends it. */
    void error(Throwable failure);

    /** Hands each later notice and error to a line editor, which can show it without breaking into what is typed. */
    void divert(Consumer<String> editor);
}
