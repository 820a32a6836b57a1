package org.fugacity.api.gauge;

import java.io.IOException;
import java.util.Optional;
import org.fugacity.api.InputException;
import org.osgi.annotation.versioning.ConsumerType;

/** The service that reads one format. {@link GaugeFiles} unpacks gzip for it, and checks the links that it gives. */
@ConsumerType
public interface GaugeReader {
    /** The name for messages, such as NERSC. */
    String title();

    /**
     * Reads the header and checks the file's size against it, allocating nothing in proportion to what it claims.
     *
     * @return empty if the file is not of this format
     * @throws InputException if it is of this format but damaged, or holds something else than a gauge field
     */
    Optional<StoredField> open(GaugeInput input) throws IOException;
}
