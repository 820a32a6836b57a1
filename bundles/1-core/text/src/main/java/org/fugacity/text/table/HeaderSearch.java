package org.fugacity.text.table;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fugacity.api.InputException;
import org.fugacity.text.Separator;

/** Finds a table's header among the title, comments and rules at its top. */
record HeaderSearch(Path file, TableKind kind, List<String> top) {
    static final int MOST_LINES = 1000;

    /**
     * @param line the header's, counted from 1
     * @param above how many lines come before the rows
     */
    record Found(Header header, int line, int above) {}

    /** One way of splitting a line into headings, with how well it suits this kind of table. */
    private record Reading(Header header, boolean isHeader, long recognised) {
        static final Comparator<Reading> BETTER =
                Comparator.comparing(Reading::isHeader).thenComparing(Reading::recognised);
    }

    /** If there is no header, the line that comes nearest. */
    Found find() {
        return kind.lastPosition() > 0 ? byPosition() : withUnits(byHeadings());
    }

    /** Whether another line would serve as well as the header, as where files were joined. */
    boolean rivals(Header other, Header header) {
        return Reading.BETTER.compare(reading(other), reading(header)) >= 0;
    }

    /** A comment does not replace a plain header, nor one with more known columns: it may be prose about them. */
    private Found byHeadings() {
        var best = new Reading(new Header(Separator.BLANKS, List.of()), false, 1);
        Header above = best.header;
        boolean plain = false;
        int line = 1;
        for (int i = 0; i < top.size(); i++) {
            String text = top.get(i);
            Reading reading = bestReading(text);
            if (Lines.isData(text) && best.isHeader && !reading.isHeader) {
                break;
            }
            if (best.header.width() == 0 && isAbove(above, text)) {
                best = new Reading(above, false, 1);
                line = i;
            }
            above = reading.header;
            boolean plainHeader = Lines.isData(text) && reading.isHeader;
            if (plainHeader || (!plain && Reading.BETTER.compare(reading, best) >= 0)) {
                best = reading;
                line = i + 1;
                plain = plainHeader;
            }
        }
        return new Found(best.header, line, line);
    }

    /** Units may stand in a line of their own, as a comment or not, between the header and the rows. */
    private Found withUnits(Found found) {
        for (int i = found.line; i < top.size() && kind.isHeader(found.header); i++) {
            Optional<List<String>> units = found.header.units(top.get(i));
            if (units.isPresent()) {
                int count = units.get().size();
                if (count != 1 && count != found.header.width() && found.header.separator() == Separator.BLANKS) {
                    throw new InputException(
                            file,
                            i + 1,
                            "has " + count + " units for the " + found.header.width() + " columns above it.",
                            "Give each column a unit, and - where it has none.");
                }
                return new Found(found.header.withUnits(units.get()), found.line, i + 1);
            }
            if (Lines.isData(top.get(i))) {
                break;
            }
        }
        return found;
    }

    /** The first line of numbers begins the rows. The words above it are their header if they are as many. */
    private Found byPosition() {
        for (int i = 0; i < top.size(); i++) {
            for (Separator separator : Separator.values()) {
                List<String> cells = separator
                        .split(Lines.withErrorsJoined(Lines.withoutComment(Lines.withPlainBlanks(top.get(i)))))
                        .orElse(List.of());
                if (Lines.isData(top.get(i))
                        && cells.stream().filter(Row::isNumber).count() > 1) {
                    return aboveRow(i, separator, cells);
                }
            }
        }
        throw new InputException(
                file, "has no row with two numbers.", "Check the path, or name the columns by their headings.");
    }

    private Found aboveRow(int index, Separator separator, List<String> cells) {
        if (cells.size() < kind.lastPosition()) {
            throw new InputException(
                    file,
                    index + 1,
                    "has " + cells.size() + " cells, but the setting 'columns' names column " + kind.lastPosition()
                            + ".",
                    "Count the columns from 1.");
        }
        var numbered = new Header(
                separator,
                IntStream.rangeClosed(1, cells.size())
                        .mapToObj(i -> Heading.of("column " + i))
                        .toList());
        int filled = IntStream.range(0, cells.size())
                        .filter(i -> !cells.get(i).isEmpty())
                        .max()
                        .orElse(0)
                + 1;
        for (int i = index - 1; i >= 0; i--) {
            if (!Lines.isRule(top.get(i)) && numbered.units(top.get(i)).isEmpty()) {
                Header typed = Header.of(top.get(i), separator);
                boolean fits = typed.width() >= Math.max(filled, kind.lastPosition()) && typed.width() <= cells.size();
                return fits ? withUnits(new Found(typed, i + 1, index)) : new Found(numbered, index + 1, index);
            }
        }
        return withUnits(new Found(numbered, 0, index));
    }

    private Reading bestReading(String text) {
        return Arrays.stream(Separator.values())
                .filter(separator -> separator.occursIn(text))
                .map(separator -> Header.of(text, separator))
                .filter(split -> !split.isAlignedByTabs())
                .map(this::reading)
                .max(Reading.BETTER.thenComparing(reading -> reading.header.width() > 1))
                .orElseThrow();
    }

    private Reading reading(Header split) {
        return new Reading(split, kind.isHeader(split), kind.recognised(split));
    }

    /** Whether words stand above a row of as many numbers, which makes them headings even if none is known. */
    private static boolean isAbove(Header words, String row) {
        List<String> cells = words.separator().split(row).orElse(List.of());
        return cells.size() > 1
                && cells.size() == words.width()
                && Row.isNumber(cells.get(0))
                && words.headings().stream().map(Heading::typed).noneMatch(Row::isNumber);
    }
}
