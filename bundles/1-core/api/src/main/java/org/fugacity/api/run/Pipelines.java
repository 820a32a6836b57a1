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
}
