package org.fugacity.api.gauge;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.Team;
import org.osgi.annotation.versioning.ConsumerType;

/** The service that writes one format. */
@ConsumerType
public interface GaugeWriter {
    /** The name that {@code convert --format} takes. */
    String format();

    /** The encodings that the format allows, the preferred ones first. */
    List<Encoding> encodings();

    /**
     * Writes the whole file, leaving the stream open.
     *
     * @return the text of the .info file, if the format has one
     */
    Optional<String> write(GaugeField field, Encoding encoding, GaugeInfo info, OutputStream out, Team team)
            throws IOException;
}
