package org.fugacity.gauge.io;

import java.util.List;
import org.fugacity.gauge.io.format.MilcReader;
import org.fugacity.gauge.io.format.MilcWriter;

/** The built-in formats, wired by hand, and fields to try them on. */
public final class Formats {
    private Formats() {}

    public static InstalledFormats installed() {
        var files = new InstalledFormats();
        List.of(new MilcReader()).forEach(files::addReader);
        List.of(new MilcWriter()).forEach(files::addWriter);
        return files;
    }
}
