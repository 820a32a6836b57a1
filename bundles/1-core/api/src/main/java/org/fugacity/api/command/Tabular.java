package org.fugacity.api.command;

import java.nio.file.Path;
import org.fugacity.api.Table;

/** A call that a {@link Subcommand} has made, and that can return its result for the shell in place of printing it. */
public interface Tabular {
    /** With the arguments as picocli has parsed them. Relative paths start from the folder. */
    Table table(Path folder);
}
