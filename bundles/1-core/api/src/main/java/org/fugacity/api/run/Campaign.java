package org.fugacity.api.run;

import java.nio.file.Path;
import java.util.List;
import org.fugacity.api.Notices;
import org.osgi.annotation.versioning.ProviderType;

/** A pipeline and its output folder, as an executor sees them. The pipeline implements it. */
@ProviderType
public interface Campaign {
    /** The pipeline's name. */
    String name();

    /** The output folder, absolute. An executor keeps its own files in a subfolder of its name. */
    Path out();

    /** The arguments of {@code fugacity} that plan this campaign again: run, the pipeline, --out, each --set, --detach. */
    List<String> plannerArguments();

    /** The arguments of {@code fugacity} that do the tasks which a file lists by id, one a line. */
    List<String> workerArguments(Path taskList);

    /** Reads what workers have added to the store and reports the progress, with a few words on the jobs. */
    void refresh(String activity);

    Notices notices();
}
