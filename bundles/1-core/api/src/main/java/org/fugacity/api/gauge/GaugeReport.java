package org.fugacity.api.gauge;

import java.nio.file.Path;
import java.util.List;

/**
 * The description of a verified file. Plaquette and link trace are Re tr/3, of the links as they would be measured.
 *
 * @param notes as in {@link GaugeFile}
 * @param warnings as in {@link GaugeFile}
 */
public record GaugeReport(
        Path file,
        GaugeHeader header,
        Checksum checksum,
        double plaquette,
        double linkTrace,
        List<String> notes,
        List<String> warnings) {
    public GaugeReport {
        notes = List.copyOf(notes);
        warnings = List.copyOf(warnings);
    }
}
