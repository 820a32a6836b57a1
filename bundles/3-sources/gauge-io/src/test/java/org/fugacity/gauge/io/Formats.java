package org.fugacity.gauge.io;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.fugacity.api.gauge.GaugeFile;
import org.fugacity.api.gauge.GaugeFiles;
import org.fugacity.api.gauge.GaugeInfo;
import org.fugacity.api.gauge.ReadOptions;
import org.fugacity.api.gauge.WriteOptions;
import org.fugacity.gauge.io.format.LimeReader;
import org.fugacity.gauge.io.format.LimeWriter;
import org.fugacity.gauge.io.format.MilcReader;
import org.fugacity.gauge.io.format.MilcWriter;
import org.fugacity.gauge.io.format.NerscReader;
import org.fugacity.gauge.io.format.NerscWriter;
import org.fugacity.gauge.io.format.OpenQcdReader;
import org.fugacity.gauge.io.format.OpenQcdWriter;
import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Seed;
import org.fugacity.lattice.Team;

/** The built-in formats, wired by hand, and fields to try them on. */
public final class Formats {
    public static final GaugeFiles FILES = installed();

    private Formats() {}

    public static InstalledFormats installed() {
        var files = new InstalledFormats();
        List.of(new MilcReader(), new NerscReader(), new LimeReader(), new OpenQcdReader())
                .forEach(files::addReader);
        List.of(
                        new MilcWriter(),
                        new NerscWriter(),
                        new LimeWriter.Ildg(),
                        new LimeWriter.Scidac(),
                        new OpenQcdWriter())
                .forEach(files::addWriter);
        return files;
    }

    /** A fairly smooth field whose numbers all fit 32 bits, so that every encoding holds it exactly. */
    public static GaugeField field(Lattice lattice, int seed) {
        GaugeField field = GaugeField.random(lattice, Seed.of(seed), 0.15);
        for (int mu = 0; mu < 4; mu++) {
            double[] links = field.links(mu);
            Arrays.setAll(links, k -> (float) links[k]);
        }
        return field;
    }

    public static Path write(Path file, GaugeField field, String format, GaugeInfo info) throws IOException {
        Files.createDirectories(file.getParent());
        FILES.write(file, field, WriteOptions.of(format, info), Team.SERIAL);
        return file;
    }

    public static GaugeFile read(Path file) {
        return FILES.read(file, ReadOptions.STRICT, Team.SERIAL);
    }

    public static byte[] gzip(byte[] bytes) throws IOException {
        var packed = new ByteArrayOutputStream();
        try (var out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }

    public static void assertSays(String words, String message) {
        assertTrue(message.contains(words), () -> "expected '" + words + "' in: " + message);
    }
}
