package org.fugacity.tables;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fugacity.api.SettingException;
import org.fugacity.text.table.Header;
import org.fugacity.text.table.Heading;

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

    /** A column keeps its unit, unless its new name has one. */
    Header apply(Header header, Path file) {
        var headings = new ArrayList<>(header.headings());
        columns.forEach((key, name) -> positions(key, header, file).forEach(i -> {
            Heading old = header.headings().get(i);
            Heading given = Heading.of(name);
            boolean keepsUnit = old.hasDimension() && !given.hasDimension() && !name.equals(IGNORE);
            headings.set(
                    i,
                    keepsUnit ? Heading.of(name.replaceFirst("(?i)/T\\^?\\d$", "") + "[" + old.unit() + "]") : given);
        }));
        return new Header(header.separator(), headings);
    }

    /** The columns that a key means, counted from 0. A heading is matched without its blanks or its unit too. */
    static IntStream positions(String key, Header header, Path file) {
        String wanted = squeezed(inFile(key, file));
        return IntStream.range(0, header.width()).filter(i -> {
            String typed = squeezed(header.headings().get(i).typed());
            return wanted.equals(typed)
                    || wanted.equals(typed.replaceFirst("\\[[^\\[]*]$", ""))
                    || wanted.equals(String.valueOf(i + 1));
        });
    }

    /** Refuses a name that no table could be read by. */
    void check() {
        columns.forEach((key, name) -> {
            if (!name.equals(IGNORE) && !TableFile.understands(Heading.of(name))) {
                throw new SettingException(
                        "columns",
                        "gives " + key + " the name '" + name + "', which means nothing in a table",
                        "Use T, Nt, error, " + IGNORE
                                + ", or a name such as chi4B, chi11BS, chi2u, p/T^4 or order_parameter.");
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
