package org.fugacity.tables;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fugacity.api.InputException;
import org.fugacity.text.Separator;

/**
 * The line of a table that names its columns, in any letter case and perhaps with units: Temperature (MeV).
 *
 * @param headings as typed, or as the user renamed them
 */
record Header(Separator separator, List<String> headings) {
    private static final Pattern WITH_UNIT = Pattern.compile("([^(\\[]*)[(\\[]([^)\\]]*)[)\\]]");
    /** TMeV, T_MeV or T/GeV. */
    private static final Pattern JOINED_UNIT = Pattern.compile("(?i)(t|temp|temperature|mu_?b)[ _/]*([MG]eV)");

    private static final Pattern GAP = Pattern.compile("[ -]+");
    private static final Pattern COMMENT_MARK = Pattern.compile("^ *[#%]+ *(\\w+: *)?");
    private static final Pattern NUMBERING = Pattern.compile("^(#|\\d+[:.]) *(?=\\p{L})");
    private static final Pattern DERIVATIVE_APART = Pattern.compile("\\bT (?=d/dT|d\\S+/dT)");
    private static final Map<String, List<String>> UNITS =
            Map.of("temperature", List.of("MeV", "GeV"), "spacing", List.of("fm"));
    private static final Map<String, String> SYNONYMS = Map.ofEntries(
            Map.entry("t", "temperature"),
            Map.entry("temp", "temperature"),
            Map.entry("a", "spacing"),
            Map.entry("u_0", "u0"),
            Map.entry("am_l", "light"),
            Map.entry("am_h", "heavy"),
            Map.entry("am_s", "heavy"),
            Map.entry("β", "beta"),
            Map.entry("err", "error"),
            Map.entry("mub/t", "mu_baryon"),
            Map.entry("mub_t", "mu_baryon"),
            Map.entry("mu_b/t", "mu_baryon"),
            Map.entry("mub", "mu_baryon_mev"),
            Map.entry("mu_b", "mu_baryon_mev"));

    /** Reads a line as a header, which may itself be a comment, as numpy and gnuplot have it. */
    static Header of(String line, Separator separator) {
        String text = TypedTable.withoutComment(COMMENT_MARK.matcher(line).replaceFirst(""));
        var headings = new ArrayList<String>();
        for (String cell :
                separator.split(DERIVATIVE_APART.matcher(text).replaceAll("T*")).orElse(List.of())) {
            if (separator == Separator.BLANKS
                    && !headings.isEmpty()
                    && !cell.isEmpty()
                    && name(cell).isEmpty()) {
                headings.add(headings.remove(headings.size() - 1) + " " + cell);
            } else {
                headings.add(NUMBERING.matcher(cell).replaceFirst(""));
            }
        }
        return new Header(separator, headings);
    }

    /** In lower case, without the unit, and with one name for all its synonyms. */
    static String name(String heading) {
        String name = GAP.matcher(part(heading, 1).orElse(heading).toLowerCase(Locale.ROOT))
                .replaceAll("_");
        return SYNONYMS.getOrDefault(name, name);
    }

    private static Optional<String> part(String heading, int group) {
        return Stream.of(WITH_UNIT, JOINED_UNIT)
                .map(pattern -> pattern.matcher(heading))
                .filter(Matcher::matches)
                .map(parts -> parts.group(group).strip())
                .findFirst();
    }

    List<String> names() {
        return headings.stream().map(Header::name).toList();
    }

    /** Empty if the column has none, or is not there. */
    String unit(String name) {
        int index = names().indexOf(name);
        return index < 0 ? "" : part(headings.get(index), 2).orElse("").replace(" ", "");
    }

    /** Whether doubled tabs stand between the names, which are then to be read as blanks. */
    boolean isAlignedByTabs() {
        return separator == Separator.TAB
                && IntStream.range(1, headings.size() - 1)
                        .anyMatch(i -> headings.get(i).isEmpty()
                                && !headings.get(i + 1).isEmpty());
    }

    /** Refuses a column that is read and is there twice, or in another unit than it would be read in. */
    void check(Predicate<String> isRead, Path file, long line) {
        List<String> names = names();
        for (String name : names.stream().filter(isRead).toList()) {
            if (names.indexOf(name) != names.lastIndexOf(name)) {
                throw new InputException(
                        file, line, "the column " + name + " is there twice.", "Remove or rename one of them.");
            }
            List<String> units = UNITS.getOrDefault(name, List.of());
            String unit = unit(name);
            if (!units.isEmpty() && !unit.isEmpty() && units.stream().noneMatch(unit::equalsIgnoreCase)) {
                throw new InputException(
                        file, line, "the column " + name + " is in " + unit + ".", "Give it in " + units.get(0) + ".");
            }
        }
    }
}
