package org.fugacity.api.run;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** Independent tasks. A task that is run again does only what it left undone. The pipeline implements it. */
@ProviderType
public interface Round {
    Campaign campaign();

    Kind kind();

    /** Never empty. */
    List<Task> tasks();

    /** Does all tasks on this process's threads. */
    void runHere();

    /** What a round's tasks do. */
    enum Kind {
        /** Some carry streams on, and measure along the way unless measuring takes GPUs. Others may only measure. */
        GENERATION,
        MEASUREMENT
    }

    /**
     * A generation step with its measurement, or the missing units of one configuration.
     *
     * @param id one line of ASCII without blanks, which stays the same while the task is unfinished
     * @param pieces the trajectories and units that are left; it changes whenever the task gets further
     * @param coreSeconds a rough guess, good for grouping tasks
     * @param memory the least that its process must be granted, in bytes
     */
    record Task(String id, int pieces, double coreSeconds, long memory) {}
}
