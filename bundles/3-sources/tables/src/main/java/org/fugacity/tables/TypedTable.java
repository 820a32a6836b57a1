package org.fugacity.tables;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fugacity.api.InputException;
import org.fugacity.lattice.Team;
import org.fugacity.text.ReadFailure;
import org.fugacity.text.Separator;
import org.fugacity.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A table as people type and save it: with any common separator, decimal commas, comments, a title, rules and empty rows.
 * What could be read in two ways is refused with its line. Rows are handed over one by one, and once.
 */
final class TypedTable {
    private static final int MAX_MEGABYTES = 256;
    static final int MAX_LINE = 10_000;
    private static final int MAX_LINES_ABOVE_HEADER = 1000;
    /** Not that of a spreadsheet's #N/A, #DIV/0! or ####, which stand for a value and must not hide its row. */
    private static final String HASH = "#(?!N/A|NV|[A-Z/0]{1,12}[!?]|#{2,}[,;])";

    private static final Pattern COMMENT = Pattern.compile("(?<=\\s)" + HASH);
    private static final Pattern COMMENT_LINE = Pattern.compile("\\s*\"?(%|" + HASH + ")");
    private static final Pattern NO_DATA = Pattern.compile("[-=+:|,;`~\"\\s]*+");
    private static final Pattern ODD_BLANK = Pattern.compile("[\u00A0\u2009\u202F]");
    private static final Pattern BLANKS_AT_ERROR =
            Pattern.compile("(?<=[\\d)])\\s++(?=[(±]|\\+/?-)|(?<=±|\\+-|\\+/-)\\s++");

    private final Path file;
    private final TableKind kind;
    private final Renaming renaming;
    private final Iterator<String> lines;
    private final NumberCells numbers = new NumberCells();
    private final Header asTyped;
    private final Header header;
    private long line;
    private long headerLine;
    /** Read already, in looking for the header. */
    private @Nullable String firstRow;

    TypedTable(Path file, TableKind kind, Renaming renaming) {
        this.file = file;
        this.kind = kind;
        this.renaming = renaming;
        lines = text(file).lines().iterator();
        asTyped = renaming.lastPosition(file) > 0 ? headerByPosition() : findHeader();
        header = renaming.apply(asTyped, file);
        if (!kind.isHeader(header)) {
            throw kind.noHeader(file, headerLine, header);
        }
    }

    private static String text(Path file) {
        try {
            if (ReadFailure.requireFile(file).size() > (long) MAX_MEGABYTES << 20) {
                throw new InputException(
                        file,
                        "is larger than the " + MAX_MEGABYTES + " MB that a table may have.",
                        "Check the path, or split the table by ensemble.");
            }
            String text = Text.decode(Files.readAllBytes(file));
            if (text.indexOf('\0') >= 0) {
                throw new InputException(file, "is not a text file.", "Save the table as CSV, uncompressed.");
            }
            if (text.isBlank()) {
                throw new InputException(file, "is empty.", "Check the path, or copy the file again.");
            }
            return text;
        } catch (IOException e) {
            throw ReadFailure.of(file, e);
        }
    }

    static String withoutComment(String text) {
        Matcher comment = COMMENT.matcher(text);
        return comment.find() ? text.substring(0, comment.start()) : text;
    }

    Header header() {
        return header;
    }

    /** Before any renaming. */
    Header headerAsTyped() {
        return asTyped;
    }

    boolean has(String column) {
        return header.names().contains(column);
    }

    void check(Predicate<String> isRead) {
        header.check(isRead, file, headerLine);
    }

    InputException headerProblem(String problem, String remedy) {
        return new InputException(file, headerLine, problem, remedy);
    }

    void forEachRow(Consumer<Row> action) {
        forEachRow(header.names(), action);
    }

    /** With other names for the columns. */
    void forEachRow(List<String> names, Consumer<Row> action) {
        while (firstRow != null || lines.hasNext()) {
            String text = firstRow != null ? firstRow : nextLine();
            firstRow = null;
            long first = line;
            if (isData(text)) {
                List<String> cells = realigned(cells(text, first), text);
                if (!repeatsHeader(cells, text)) {
                    checkWidth(cells, first);
                    action.accept(new Row(file, first, names, cells, numbers));
                }
            } else {
                refuseOtherHeader(text);
            }
        }
    }

    private static boolean isData(String text) {
        return !NO_DATA.matcher(text).matches() && !COMMENT_LINE.matcher(text).lookingAt();
    }

    /** One way of splitting a line into headings, with how well it suits this kind of table. */
    private record Reading(Header header, boolean isHeader, long recognised) {
        static final Comparator<Reading> BETTER =
                Comparator.comparing(Reading::isHeader).thenComparing(Reading::recognised);
    }

    private Reading bestReading(String text) {
        return Arrays.stream(Separator.values())
                .filter(separator -> separator.occursIn(text))
                .map(separator -> Header.of(text, separator))
                .filter(split -> !split.isAlignedByTabs())
                .map(this::reading)
                .max(Reading.BETTER.thenComparing(
                        reading -> reading.header.headings().size() > 1))
                .orElseThrow();
    }

    private Reading reading(Header split) {
        Header renamed = renaming.apply(split, file);
        return new Reading(split, kind.isHeader(renamed), kind.recognised(renamed));
    }

    /**
     * The last line above the rows that is a header, or else the one that comes nearest. A comment does not replace a
     * plain header, nor one with more known columns: it may be prose about them.
     */
    private Header findHeader() {
        var best = new Reading(new Header(Separator.BLANKS, List.of()), false, 1);
        Header above = best.header;
        boolean plain = false;
        headerLine = 1;
        while (lines.hasNext() && line < MAX_LINES_ABOVE_HEADER) {
            String text = nextLine();
            Reading reading = bestReading(text);
            if (isData(text) && best.isHeader && !reading.isHeader) {
                firstRow = text;
                break;
            }
            if (best.header.headings().isEmpty() && isAbove(above, text)) {
                best = new Reading(above, false, 1);
                headerLine = line - 1;
            }
            above = reading.header;
            boolean plainHeader = isData(text) && reading.isHeader;
            if (plainHeader || (!plain && Reading.BETTER.compare(reading, best) >= 0)) {
                best = reading;
                headerLine = line;
                plain = plainHeader;
            }
        }
        return best.header;
    }

    /** Whether words stand above a row of as many numbers, which makes them headings even if none is known. */
    private static boolean isAbove(Header words, String row) {
        List<String> cells = words.separator().split(row).orElse(List.of());
        return cells.size() > 1
                && cells.size() == words.headings().size()
                && NumberCells.isNumber(cells.get(0))
                && words.headings().stream().noneMatch(NumberCells::isNumber);
    }

    /** The first line of numbers begins the rows. The line above it is their header if it is as wide. */
    private Header headerByPosition() {
        int width = renaming.lastPosition(file);
        String above = "";
        while (lines.hasNext() && line < MAX_LINES_ABOVE_HEADER) {
            String text = nextLine();
            for (Separator separator : Separator.values()) {
                List<String> cells =
                        separator.split(joinErrors(withoutComment(text))).orElse(List.of());
                if (isData(text)
                        && cells.size() > 1
                        && NumberCells.isNumber(cells.get(0))
                        && NumberCells.isNumber(cells.get(1))) {
                    firstRow = text;
                    headerLine = line;
                    if (cells.size() < width) {
                        throw headerProblem(
                                "has " + cells.size() + " cells, but the setting 'columns' names column " + width + ".",
                                "Count the columns from 1.");
                    }
                    Header typed = Header.of(above, separator);
                    return typed.headings().size() == cells.size()
                            ? typed
                            : new Header(
                                    separator,
                                    IntStream.rangeClosed(1, cells.size())
                                            .mapToObj(i -> "column " + i)
                                            .toList());
                }
            }
            above = NO_DATA.matcher(text).matches() ? above : text;
        }
        throw new InputException(
                file,
                "has no row that begins with two numbers.",
                "Check the path, or name the columns by their headings.");
    }

    /** Joined files may hide another header in a comment, under which the rows mean something else. */
    private void refuseOtherHeader(String text) {
        Header other = Header.of(text, header.separator());
        if (other.headings().size() == header.headings().size()
                && !other.names().equals(asTyped.names())
                && Reading.BETTER.compare(reading(other), reading(asTyped)) >= 0) {
            throw new InputException(
                    file, line, "is a second header, with other columns.", "Give each table a file of its own.");
        }
    }

    private static String joinErrors(String text) {
        return BLANKS_AT_ERROR.matcher(text).replaceAll("");
    }

    /** Tabs that align cells may be doubled or mixed with blanks, and blanks may stand within 0.50 ± 0.02. */
    private List<String> realigned(List<String> cells, String text) {
        int width = header.headings().size();
        if ((header.separator() != Separator.TAB && header.separator() != Separator.BLANKS) || cells.size() == width) {
            return cells;
        }
        return Separator.BLANKS
                .split(joinErrors(withoutComment(text)))
                .filter(words -> words.size() == width)
                .orElse(cells);
    }

    private boolean repeatsHeader(List<String> cells, String text) {
        return cells.stream().noneMatch(NumberCells::isNumber)
                && Header.of(text, header.separator()).names().equals(asTyped.names());
    }

    private List<String> cells(String firstLine, long first) {
        Optional<List<String>> uncommented = header.separator().split(withoutComment(firstLine));
        if (uncommented.isPresent()
                && (header.separator() == Separator.BLANKS
                        || uncommented.get().size() >= header.headings().size())) {
            return uncommented.get();
        }
        String text = firstLine;
        Optional<List<String>> cells = header.separator().split(text);
        while (cells.isEmpty()) {
            if (!lines.hasNext() || text.length() > MAX_LINE) {
                throw new InputException(
                        file,
                        first,
                        "a quotation mark is never closed, or not at its cell's end.",
                        "Close it there, or remove it.");
            }
            text = text + "\n" + nextLine();
            cells = header.separator().split(text);
        }
        return cells.get();
    }

    /** Cells may be missing only at the end of a row, where separators show that none is missing before. */
    private void checkWidth(List<String> cells, long at) {
        int width = header.headings().size();
        boolean tooMany = cells.stream().skip(width).anyMatch(cell -> !cell.isEmpty());
        if (tooMany || (cells.size() < width && header.separator() == Separator.BLANKS)) {
            throw new InputException(
                    file,
                    at,
                    "has " + cells.size() + " cells, but the header in line " + headerLine + " has " + width + ".",
                    tooMany && header.separator() == Separator.COMMA
                            ? "Give one cell a column. With decimal commas, separate the cells by semicolons."
                            : "Give each column a heading and a cell: a name with blanks in quotes, and \"\" for an empty cell.");
        }
    }

    private String nextLine() {
        Team.stopIfInterrupted();
        String text = lines.next();
        line++;
        if (text.length() > MAX_LINE) {
            throw new InputException(
                    file,
                    line,
                    "is longer than " + MAX_LINE + " characters.",
                    "Check that this is a table with a row a line.");
        }
        return ODD_BLANK.matcher(text).replaceAll(" ").replace('\u2212', '-');
    }
}
