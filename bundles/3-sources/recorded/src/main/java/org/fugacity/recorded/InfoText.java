package org.fugacity.recorded;

import java.util.LinkedHashMap;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fugacity.api.gauge.GaugeInfo;

/** The text of MILC's .info files, which MILC also puts into NERSC headers and SciDAC records. */
public final class InfoText {
    /** The key of the sums of the binary file that the text belongs to. */
    public static final String CHECKSUMS = "checksums";

    /** The key of a plaquette, as Re tr/3, that a LIME file mentions in passing. */
    public static final String PLAQUETTE = "plaquette";

    public static final int MAX_ENTRIES = 1000;

    private static final Set<String> OF_ONE_FILE = Set.of(
            "magic_number", CHECKSUMS, PLAQUETTE, "nx", "ny", "nz", "nt", "gauge.nersc_checksum", "gauge.nersc_linktr");
    private static final Pattern KEY = Pattern.compile("[A-Za-z][\\w.\\[\\]-]{0,80}");

    private static final Pattern MILC_KEY = Pattern.compile("(action|gauge|quark)\\.|time_stamp");

    private InfoText() {}

    /** Lines that are not {@code key = value} are passed over. Of a repeated key the last value counts. */
    public static GaugeInfo parse(String text) {
        var entries = new LinkedHashMap<String, String>();
        text.lines().forEach(line -> {
            int equals = line.indexOf('=');
            String key = line.substring(0, Math.max(equals, 0)).strip();
            if (entries.size() < MAX_ENTRIES && KEY.matcher(key).matches()) {
                entries.put(key, printable(line.substring(equals + 1)).strip());
            }
        });
        return new GaugeInfo(entries);
    }

    /** Text from a file, made safe to show on one line. */
    public static String printable(String text) {
        char[] letters = text.toCharArray();
        for (int i = 0; i < letters.length; i++) {
            letters[i] =
                    Character.isISOControl(letters[i]) || Character.isWhitespace(letters[i]) || letters[i] >= 0xfffe
                            ? ' '
                            : letters[i];
        }
        return new String(letters);
    }

    /** The entries in MILC's vocabulary, out of a header that has others too. */
    public static GaugeInfo milcEntries(GaugeInfo info) {
        var entries = new LinkedHashMap<>(info.entries());
        entries.keySet().removeIf(key -> !MILC_KEY.matcher(key).lookingAt());
        return new GaugeInfo(entries);
    }

    public static String format(GaugeInfo info) {
        return info.entries().entrySet().stream()
                .map(entry ->
                        printable(entry.getKey() + (entry.getValue().startsWith("[") ? " =" : " = ") + entry.getValue())
                                + "\n")
                .collect(Collectors.joining());
    }

    /** The entries that stay true when the field is written to another file. */
    public static GaugeInfo portable(GaugeInfo info) {
        var entries = new LinkedHashMap<>(info.entries());
        entries.keySet().removeAll(OF_ONE_FILE);
        return new GaugeInfo(entries);
    }
}
