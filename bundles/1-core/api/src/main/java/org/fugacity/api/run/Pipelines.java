package org.fugacity.api.run;

import java.nio.file.Path;
import org.fugacity.api.InputException;
import org.fugacity.api.Table;
import org.osgi.annotation.versioning.ProviderType;

/** The service that runs pipelines. */
@ProviderType
public interface Pipelines {
    /**
     * Starts a run in the background. Every failure, bad input included, comes out of {@link Run#await}.
     *
     * @param listener called from the run's threads
     */
    Run start(RunRequest request, RunListener listener);

    /**
     * A table that an earlier run left in an output folder.
     *
     * @param name the file's name without .csv
     * @throws InputException if there is no such table
     */
    Table table(Path out, String name);

    /**
     * How the latest run in an output folder stands, whichever process has it.
     *
     * @throws InputException if none has begun there
     */
    Standing standing(Path out) throws InterruptedException;

    /**
     * A run as seen from outside.
     *
     * @param streams the health of its generated streams, rounded for people
     * @param running whether a living process holds the folder
     * @param state a sentence that begins with running, done, failed or stopped
     */
    record Standing(Table streams, boolean running, String state) {}
}
