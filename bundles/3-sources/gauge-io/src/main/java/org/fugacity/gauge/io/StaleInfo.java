package org.fugacity.gauge.io;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.fugacity.api.gauge.Checksum;
import org.fugacity.api.gauge.GaugeHeader;
import org.fugacity.api.gauge.GaugeInfo;
import org.fugacity.gauge.io.format.Numerals;
import org.fugacity.recorded.InfoText;
import org.fugacity.text.Numbers;

/** Finds out whether what is recorded beside or within a file was written for another configuration. */
final class StaleInfo {
    /** Such notes have six decimals, and may stem from a sum in single precision. */
    private static final double TOLERANCE = 1e-4;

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
        Optional<Double> ofMilc = number(info, "gauge.ssplaq")
                .flatMap(space -> number(info, "gauge.stplaq").map(time -> (space + time) / 6));
        // Some writers note zero, or the sum over the lattice.
        return ofMilc.or(() -> number(info, InfoText.PLAQUETTE))
                .filter(noted -> noted != 0 && Math.abs(noted) <= 1 && Math.abs(noted - plaquette) > TOLERANCE)
                .map(noted -> String.format(
                        Locale.ROOT,
                        "has plaquette %.6f, but its notes or .info file say %.6f and may describe another configuration",
                        plaquette,
                        noted));
    }

    private static Optional<Double> number(GaugeInfo info, String key) {
        return info.text(key).flatMap(Numbers::decimal).map(BigDecimal::doubleValue);
    }

    private static List<String> plain(String sums) {
        return Arrays.stream(sums.strip().split(" +"))
                .map(Numerals::hexadecimal)
                .toList();
    }
}
