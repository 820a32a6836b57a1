package org.fugacity.tables;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fugacity.api.InputException;

/** The line of a table that names its columns, in any letter case and perhaps with units: Temperature (MeV). */
record Header(Separator separator, List<String> names, List<String> units) {
    private static final Pattern WITH_UNIT = Pattern.compile("([^(\\[]*)[(\\[]([^)\\]]*)[)\\]]");
    private static final Map<String, String> UNITS = Map.of("temperature", "MeV", "spacing", "fm");
    private static final Map<String, String> SYNONYMS = Map.of(
            "t",
            "temperature",
            "a",
            "spacing",
            "u_0",
            "u0",
            "am_l",
            "light",
            "am_h",
            "heavy",
            "am_s",
            "heavy",
            "β",
            "beta",
            "err",
            "error");

    /** Reads a line as a header, which may itself be a comment, as numpy and gnuplot have it. */
    static Header of(String line, Separator separator) {
        var names = new ArrayList<String>();
        var units = new ArrayList<String>();
        String text = TypedTable.withoutComment(line.replaceFirst("^ *#+ *(\\w+: *)?", ""));
        for (String cell : separator.split(text).orElse(List.of())) {
            Matcher parts = WITH_UNIT.matcher(cell);
            boolean withUnit = parts.matches();
            String name = (withUnit ? parts.group(1) : cell)
                    .strip()
                    .toLowerCase(Locale.ROOT)
                    .replaceAll("[ -]+", "_");
            if (withUnit && name.isEmpty() && separator == Separator.BLANKS && !units.isEmpty()) {
                units.set(units.size() - 1, parts.group(2).strip());
            } else {
                names.add(SYNONYMS.getOrDefault(name, name));
                units.add(withUnit ? parts.group(2).strip() : "");
            }
        }
        return new Header(separator, names, units);
    }

    /** Whether doubled tabs stand between the names, which are then to be read as blanks. */
    boolean isAlignedByTabs() {
        return separator == Separator.TAB
                && IntStream.range(1, names.size() - 1)
                        .anyMatch(
                                i -> names.get(i).isEmpty() && !names.get(i + 1).isEmpty());
    }

    /** Refuses a column that is there twice, or in another unit than it would be read in. */
    void check(NamedColumns columns, Path file, long line) {
        for (int i = 0; i < names.size(); i++) {
            String name = names.get(i);
            if (columns.reads(name) && names.indexOf(name) != i) {
                throw new InputException(
                        file, line, "the column " + name + " is there twice.", "Remove or rename one of them.");
            }
            String unit = UNITS.get(name);
            if (columns.reads(name)
                    && unit != null
                    && !units.get(i).isEmpty()
                    && !units.get(i).equalsIgnoreCase(unit)) {
                throw new InputException(
                        file, line, "the column " + name + " is in " + units.get(i) + ".", "Give it in " + unit + ".");
            }
        }
    }
}
