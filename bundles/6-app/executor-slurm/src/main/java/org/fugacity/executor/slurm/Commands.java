package org.fugacity.executor.slurm;

import java.util.List;
import java.util.concurrent.CancellationException;
import org.fugacity.api.InputException;

/** Runs Slurm's programs. */
@FunctionalInterface
interface Commands {
    /**
     * Runs a program with no shell between. When interrupted it throws {@link CancellationException}.
     *
     * @throws InputException if the program is not installed
     */
    Reply run(List<String> command);

    record Reply(int status, String out, String err) {}
}
