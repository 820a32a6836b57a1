package org.fugacity.api.gauge;

import java.util.List;
import org.fugacity.lattice.GaugeField;

/**
 * A file that has been read and verified.
 *
 * @param notes what was done to the links, such as removing a sign; each reads on from the file's name
 * @param warnings what was wrong and has been accepted, likewise
 */
public record GaugeFile(
        GaugeHeader header, GaugeField field, Checksum checksum, List<String> notes, List<String> warnings) {
    public GaugeFile {
        notes = List.copyOf(notes);
        warnings = List.copyOf(warnings);
    }
}
