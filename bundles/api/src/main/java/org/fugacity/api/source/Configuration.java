package org.fugacity.api.source;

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

    /**
     * Reads the links and checks them.
     *
     * @throws InputException if they are damaged or are not a gauge field
     */
    GaugeField read(Team team);
}
