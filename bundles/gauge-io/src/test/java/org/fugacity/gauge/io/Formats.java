package org.fugacity.gauge.io;

import java.util.List;
import org.fugacity.gauge.io.format.IldgWriter;
import org.fugacity.gauge.io.format.LimeReader;
import org.fugacity.gauge.io.format.MilcReader;
import org.fugacity.gauge.io.format.MilcWriter;
import org.fugacity.gauge.io.format.NerscReader;
import org.fugacity.gauge.io.format.NerscWriter;
import org.fugacity.gauge.io.format.OpenQcdReader;
import org.fugacity.gauge.io.format.OpenQcdWriter;
import org.fugacity.gauge.io.format.ScidacWriter;

/** The built-in formats, wired by hand, and fields to try them on. */
public final class Formats {
    private Formats() {}

    public static InstalledFormats installed() {
        var files = new InstalledFormats();
        List.of(new MilcReader(), new NerscReader(), new LimeReader(), new OpenQcdReader())
                .forEach(files::addReader);
        List.of(new MilcWriter(), new NerscWriter(), new IldgWriter(), new ScidacWriter(), new OpenQcdWriter())
                .forEach(files::addWriter);
        return files;
    }
}
