package org.fugacity.recorded;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import org.fugacity.api.gauge.GaugeInfo;
import org.fugacity.text.Gzip;
import org.fugacity.text.ReadFailure;
import org.fugacity.text.Text;

/** The .info file that MILC writes beside a configuration. */
public final class InfoFile {
    private static final String SUFFIX = ".info";
    private static final int MAX_BYTES = 1 << 16;

    private InfoFile() {}

    /** Whether a file of this name describes a configuration instead of being one. */
    public static boolean isOne(String name) {
        return name.endsWith(SUFFIX) || name.endsWith(SUFFIX + ".gz");
    }

    /** The place of a configuration's .info file. Packing a configuration does not rename that. */
    public static Path of(Path file) {
        String name = file.getFileName().toString();
        return file.resolveSibling((name.endsWith(".gz") ? name.substring(0, name.length() - 3) : name) + SUFFIX);
    }

    /** Empty if there is no such file. */
    public static GaugeInfo readFor(Path file) {
        Path usual = of(file);
        for (Path place : List.of(
                usual,
                file.resolveSibling(file.getFileName() + SUFFIX),
                usual.resolveSibling(usual.getFileName() + ".gz"))) {
            if (place.toFile().isFile()) {
                try (InputStream in = Gzip.open(place)) {
                    return InfoText.parse(Text.decode(in.readNBytes(MAX_BYTES)));
                } catch (IOException e) {
                    throw ReadFailure.of(place, e);
                }
            }
        }
        return GaugeInfo.EMPTY;
    }
}
