package org.fugacity.api.source;

import java.nio.file.Path;
import org.fugacity.api.Count;

/** The service that looks at a generated stream from any process, without its pipeline. It writes nothing. */
public interface StreamInspector {
    /** With the {@link Generator}'s folder, warm-up and skip. */
    Sight inspect(Path folder, String stream, int warmUp, Count skip);

    /**
     * A stream as of its checkpoint.
     *
     * @param made its trajectories, counting the warm-up
     */
    record Sight(int made, StreamHealth health) {}
}
