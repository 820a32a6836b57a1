package org.fugacity.api.gauge;

import java.nio.file.Path;
import java.util.List;
import org.fugacity.api.InputException;
import org.fugacity.api.RunException;
import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.Team;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Reads and writes gauge files in every installed format, gzipped or not. A file is recognised by its content. Every
 * method throws {@link InputException}, naming the file, where it is damaged or holds no SU(3) gauge field.
 */
@ProviderType
public interface GaugeFiles {
    /** Reads the header and any .info file, and checks the file's size, without reading the links. */
    GaugeHeader header(Path file, ReadOptions options);

    /** Reads the links, verifies them, and removes a boundary sign that was folded into them. */
    GaugeFile read(Path file, ReadOptions options, Team team);

    /** Reads and verifies the file, and describes it. */
    GaugeReport inspect(Path file, ReadOptions options, Team team);

    /**
     * Writes the field, and a .info file beside it if the format has one; gzipped if the name ends in .gz. The file
     * appears whole or not at all, and replaces any of that name. The folder must exist.
     *
     * @return the encoding that was used
     * @throws RunException if the disk fails or is full
     */
    Encoding write(Path file, GaugeField field, WriteOptions options, Team team);

    /** The installed writers, in the order of their names. */
    List<GaugeWriter> writers();
}
