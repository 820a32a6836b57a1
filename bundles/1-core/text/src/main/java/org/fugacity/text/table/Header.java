package org.fugacity.text.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fugacity.text.Separator;

/** The line of a table that names its columns, with the units of a line below it. */
public record Header(Separator separator, List<Heading> headings) {
    private static final int SHOWN = 8;
    private static final Pattern COMMENT_MARK = Pattern.compile("^ *[#%]+ *(\\w+: *)?");
    private static final Pattern NUMBERING = Pattern.compile("^(#|\\d+[:.]) *(?=[\\p{L}$\\\\])");
    private static final Pattern DERIVATIVE_APART = Pattern.compile("\\bT (?=d/dT|d\\S+/dT)");

    /** Blanks within these part no headings. */
    private static final Pattern ENCLOSED = Pattern.compile("\\[[^\\[\\]]*+]|\\([^()]*+\\)|\\$[^$]*+\\$");

    private static final Pattern UNIT_APART = Pattern.compile("\\(.*\\)|\\[.*]|\\$?\\[.*]\\$?|[MG]eV(/fm.*)?");

    public Header {
        headings = List.copyOf(headings);
    }

    /** Reads a line as a header, which may itself be a comment, as numpy and gnuplot have it. */
    static Header of(String line, Separator separator) {
        var headings = new ArrayList<String>();
        for (String cell : words(DERIVATIVE_APART.matcher(line).replaceAll("T*"), separator)) {
            if (separator == Separator.BLANKS
                    && !headings.isEmpty()
                    && UNIT_APART.matcher(cell).matches()
                    && !cell.contains(")/")) {
                headings.add(headings.remove(headings.size() - 1) + " " + cell);
            } else {
                headings.add(NUMBERING.matcher(cell).replaceFirst(""));
            }
        }
        while (!headings.isEmpty() && headings.get(headings.size() - 1).isEmpty()) {
            headings.remove(headings.size() - 1);
        }
        return new Header(separator, headings.stream().map(Heading::of).toList());
    }

    /** The cells of a line of words, whether it is a comment or not. */
    static List<String> words(String line, Separator separator) {
        String text = Lines.withoutComment(
                Lines.withPlainBlanks(COMMENT_MARK.matcher(line).replaceFirst("")));
        if (separator == Separator.BLANKS) {
            text = ENCLOSED.matcher(text)
                    .replaceAll(found -> found.group().replaceAll("\\s", "").replaceAll("[\\\\$]", "\\\\$0"));
        }
        return separator.split(text).orElse(List.of());
    }

    public int width() {
        return headings.size();
    }

    /** The first few headings, for a message. */
    public String shown() {
        return headings.stream()
                        .limit(SHOWN)
                        .map(heading -> Row.shortened(heading.typed()))
                        .collect(Collectors.joining(", "))
                + (width() > SHOWN ? ", ..." : "");
    }

    /** Whether both name the same columns in the same order and units. */
    boolean isLike(Header other) {
        return width() == other.width()
                && IntStream.range(0, width())
                        .allMatch(i -> headings.get(i)
                                .plain()
                                .equals(other.headings.get(i).plain()));
    }

    /** Whether doubled tabs stand between the names, which are then to be read as blanks. */
    boolean isAlignedByTabs() {
        return separator == Separator.TAB
                && headings.stream().skip(1).anyMatch(heading -> heading.typed().isEmpty());
    }

    /** The cells of a line in which most are units, and one at least is a power of eV or fm. */
    Optional<List<String>> units(String line) {
        for (Separator by : List.of(separator, Separator.COMMA, Separator.BLANKS)) {
            List<String> cells = words(line, by);
            long dimensions = cells.stream().filter(Header::isDimension).count();
            if (dimensions > 0
                    && 2 * (dimensions + cells.stream().filter(Header::isOne).count()) > cells.size()) {
                return Optional.of(cells);
            }
        }
        return Optional.empty();
    }

    /** A heading keeps a unit that it has. */
    Header withUnits(List<String> units) {
        var joined = new ArrayList<>(headings);
        for (int i = 0; i < Math.min(width(), units.size()); i++) {
            if (!isOne(units.get(i)) && !headings.get(i).hasDimension()) {
                joined.set(i, Heading.of(headings.get(i) + "[" + units.get(i).replaceAll("[\\[\\]()]", "") + "]"));
            }
        }
        return new Header(separator, joined);
    }

    private static boolean isDimension(String cell) {
        return Heading.isDimension(Heading.plain(cell));
    }

    private static boolean isOne(String cell) {
        return Heading.plain(cell).matches("|1|-+|[\u2013\u2014]|none|dimensionless|unitless");
    }
}
