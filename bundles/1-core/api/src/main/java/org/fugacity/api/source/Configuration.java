package org.fugacity.api.source;

import java.nio.file.Path;
import java.util.Optional;
import org.fugacity.api.InputException;
import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.Team;

/** One gauge configuration, not yet read. */
public interface Configuration {
    /** Unique within the ensemble. */
    String name();

    /** The name of its Markov stream. */
    String stream();

    /** Changes whenever the links may have changed: for a file, its path, size and time. Hashes are cached by it. */
    String fingerprint();

    /** The file that holds the links, if one does. The pipeline then also notices a replacement that keeps its time. */
    default Optional<Path> path() {
        return Optional.empty();
    }

    /**
     * Reads the links and checks them.
     *
     * @throws InputException if they are damaged or are not a gauge field
     */
    GaugeField read(Team team);
}
