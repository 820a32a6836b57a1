package org.fugacity.api.run;

import java.nio.file.Path;
import java.util.Map;
import org.fugacity.api.InputException;
import org.fugacity.api.RunException;
import org.fugacity.api.Table;
import org.osgi.annotation.versioning.ProviderType;

/** A run that has been started. Thread-safe. */
@ProviderType
public interface Run {
    /** The output folder. */
    Path out();

    RunStatus status();

    /**
     * Waits for the end, and returns a status that is done, detached or cancelled.
     *
     * @throws InputException if the input was refused before any work
     * @throws RunException if the run failed; its finished units are saved
     */
    RunStatus await() throws InterruptedException;

    /** Like {@link #await}, but returns as soon as this call has measured so many units. */
    RunStatus awaitUnits(long units) throws InterruptedException;

    /** Asks the run to save its finished units and stop, and returns at once. Follow it with {@link #await}. */
    void cancel();

    /**
     * Makes the next unit of work use another plug-in. A solver's {@code residual} stays; other settings are reset.
     *
     * @throws InputException if there is no such plug-in, it cannot do the work, the swap would change the numbers'
     *     meaning, or the run has ended
     */
    void use(String slot, String name);

    /** The tables written so far, by file name without .csv; traces, work and replicas only by {@link Pipelines#table}. */
    Map<String, Table> tables();

    /**
     * What to print at the end: a row for each ensemble with its leading coefficients, as text. For a dry run, what
     * would run, why, and its memory and cost. A worker's, or that of a run that did not finish, has no rows.
     */
    Table summary();
}
