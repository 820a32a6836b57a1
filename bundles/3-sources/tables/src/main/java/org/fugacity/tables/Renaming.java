package org.fugacity.tables;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fugacity.api.SettingException;

/**
 * The setting {@code columns}: what a table's columns hold, by heading or by position from 1. A key such as
 * chi4.dat:2 holds for that file alone.
 */
record Renaming(Map<String, String> columns) {
    static final Renaming NONE = new Renaming(Map.of());
    static final String IGNORE = "ignore";

    private static final Pattern POSITION = Pattern.compile("[1-9]\\d{0,3}");

    /** The highest position that is named in this file; 0 if none is. */
    int lastPosition(Path file) {
        return columns.keySet().stream()
                .map(key -> inFile(key, file))
                .filter(POSITION.asMatchPredicate())
                .mapToInt(Integer::parseInt)
                .max()
                .orElse(0);
    }

    Header apply(Header header, Path file) {
        var headings = new ArrayList<>(header.headings());
        columns.forEach((key, name) -> positions(key, header, file).forEach(i -> headings.set(i, name)));
        return new Header(header.separator(), headings);
    }

    /** The columns that a key means, counted from 0. A heading with blanks is matched without them too. */
    static IntStream positions(String key, Header header, Path file) {
        String wanted = squeezed(inFile(key, file));
        return IntStream.range(0, header.headings().size())
                .filter(i -> wanted.equals(squeezed(header.headings().get(i))) || wanted.equals(String.valueOf(i + 1)));
    }

    /** Refuses a name that no table could be read by. */
    void check() {
        columns.forEach((key, name) -> {
            if (!name.equals(IGNORE) && !TableFile.understands(name)) {
                throw new SettingException(
                        "columns",
                        "gives " + key + " the name '" + name + "', which means nothing in a table",
                        "Use T, error, " + IGNORE + ", or a name such as chi4B, chi11BS, chi2u, p/T^4 or I/T^4.");
            }
        });
    }

    private static String inFile(String key, Path file) {
        String prefix = file.getFileName() + ":";
        return key.startsWith(prefix) ? key.substring(prefix.length()) : key;
    }

    private static String squeezed(String heading) {
        return heading.replaceAll("[ *]", "");
    }
}
