package org.fugacity.gauge.io;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.fugacity.api.gauge.Checksum;
import org.fugacity.api.gauge.GaugeHeader;
import org.fugacity.api.gauge.GaugeInfo;
import org.fugacity.gauge.io.format.Numerals;
import org.fugacity.recorded.InfoText;
import org.fugacity.recorded.Recorded;

/** Finds out whether what is recorded beside or within a file was written for another configuration. */
final class StaleInfo {
    private StaleInfo() {}

    /** The warning, if one is due. These records are copied about freely, so they never refuse a file. */
    static Optional<String> find(GaugeHeader header, Checksum checksum, double plaquette) {
        GaugeInfo info = header.info();
        Optional<String> sums = info.text(InfoText.CHECKSUMS)
                .filter(text -> header.format().equals("milc5") && !plain(text).equals(plain(checksum.stored())));
        if (sums.isPresent()) {
            return Optional.of("has a .info file with other checksums (" + sums.get() + ", not " + checksum.stored()
                    + "), which may describe another configuration");
        }
        return Recorded.plaquette(info)
                .filter(noted -> Math.abs(noted - plaquette) > Recorded.NOTED_PLAQUETTE_ERROR)
                .map(noted -> String.format(
                        Locale.ROOT,
                        "has plaquette %.6f, but its notes or .info file say %.6f and may describe another configuration",
                        plaquette,
                        noted));
    }

    private static List<String> plain(String sums) {
        return Arrays.stream(sums.strip().split(" +"))
                .map(Numerals::hexadecimal)
                .toList();
    }
}
