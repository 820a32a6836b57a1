package org.fugacity.gauge.io.format;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.fugacity.api.InputException;
import org.fugacity.api.gauge.GaugeInfo;
import org.fugacity.api.gauge.GaugeInput;
import org.fugacity.numerics.Uncertain;
import org.fugacity.recorded.InfoText;
import org.fugacity.text.Numbers;

/**
 * The text that starts a NERSC file.
 *
 * @param bytes its length, and so the offset of the links
 */
record NerscHeader(Path file, GaugeInfo entries, int bytes) {
    static final String BEGIN = "BEGIN_HEADER";
    static final String END = "END_HEADER";

    /** Entries that tell which configuration this is, and are kept when it is converted. */
    static final List<String> LABELS = List.of("ENSEMBLE_ID", "ENSEMBLE_LABEL", "SEQUENCE_NUMBER");

    private static final int MAX_BYTES = 1 << 20;

    /** Single-precision sums in the writer. */
    private static final double ROUNDING = 1e-6;

    /** A value such as 1 or 0.5 has lost its zeros; it is not that vague. */
    private static final double COARSEST_DIGIT = 1e-3;

    static NerscHeader read(GaugeInput input) throws IOException {
        var text = new StringBuilder();
        try (var in = new BufferedInputStream(input.openAt(0), 2048)) {
            int lineStart = 0;
            for (int next = in.read(); next >= 0 && text.length() < MAX_BYTES; next = in.read()) {
                text.append((char) next);
                if (next == '\n') {
                    if (text.substring(lineStart).trim().equals(END)) {
                        return new NerscHeader(input.file(), InfoText.parse(text.toString()), text.length());
                    }
                    lineStart = text.length();
                }
            }
        }
        throw new InputException(
                input.file(),
                "starts as a NERSC file, but has no line " + END
                        + (text.length() < MAX_BYTES ? "" : " within the limit of 1 MB"),
                Extents.COPY_AGAIN);
    }

    /** Empty if the key is missing or has no value. */
    Optional<String> text(String key) {
        return entries.text(key).filter(value -> !value.isEmpty());
    }

    long whole(String key) {
        String value = text(key)
                .orElseThrow(() -> new InputException(file, "its NERSC header has no " + key, Extents.COPY_AGAIN));
        return Numbers.whole(value).orElseThrow(() -> notANumber(key, value));
    }

    /** A mean over the links, good to its last printed digit. Zero is what writers put who did not compute it. */
    Optional<Uncertain> mean(String key) {
        return text(key)
                .map(value -> Numbers.decimal(value).orElseThrow(() -> notANumber(key, value)))
                .filter(value -> value.signum() != 0)
                .map(value -> new Uncertain(
                        value.doubleValue(), Math.min(value.ulp().doubleValue(), COARSEST_DIGIT) + ROUNDING));
    }

    GaugeInfo info() {
        GaugeInfo info = text("BETA")
                .map(beta -> GaugeInfo.EMPTY.with(GaugeInfo.BETA, beta))
                .orElse(GaugeInfo.EMPTY);
        for (String key : LABELS) {
            if (text(key).isPresent()) {
                info = info.with(key, text(key).get());
            }
        }
        return info.with(InfoText.milcEntries(entries));
    }

    private InputException notANumber(String key, String value) {
        return new InputException(
                file,
                "its NERSC header gives " + key + " as " + Numerals.quoted(value) + ", which is not a valid number",
                Extents.COPY_AGAIN);
    }
}
