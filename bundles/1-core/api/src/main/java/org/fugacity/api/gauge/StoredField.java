package org.fugacity.api.gauge;

import java.io.IOException;
import org.fugacity.api.InputException;
import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.Team;
import org.osgi.annotation.versioning.ConsumerType;

/** A file whose header has been read. It holds no open stream. */
@ConsumerType
public interface StoredField {
    GaugeHeader header();

    /** Overwrites a field of the header's lattice with the links as they are stored, and verifies the checksum. */
    Checksum readInto(GaugeField field) throws IOException;

    /**
     * Called when the links contradict the header's plaquette, to try what else the file could mean.
     *
     * @return whether the field was changed into one that agrees; if not, it is as it was read
     * @throws InputException if the file turns out to be of another format with the same header
     */
    default boolean reconsider(GaugeField field, Team team) throws IOException {
        return false;
    }
}
