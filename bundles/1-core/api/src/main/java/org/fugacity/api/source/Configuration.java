package org.fugacity.api.source;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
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
     * Of a generated configuration, the plaquette in its stream's history. The store knows it by this and by its
     * fingerprint, which is then its place in the stream, so that it still counts when its file is gone.
     */
    default OptionalDouble recordedPlaquette() {
        return OptionalDouble.empty();
    }

    /** Its number in a generated stream, counting the warm-up. */
    default OptionalInt trajectory() {
        return OptionalInt.empty();
    }

    /**
     * Reads the links and checks them.
     *
     * @throws InputException if they are damaged or are not a gauge field
     */
    GaugeField read(Team team);
}
