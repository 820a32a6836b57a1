package org.fugacity.text.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.fugacity.api.InputException;
import org.fugacity.text.LineReader;
import org.fugacity.text.ReadFailure;
import org.fugacity.text.Separator;

/**
 * Reads a table as people type and save it: with any common separator, decimal commas, comments, a title, a line of
 * units, rules and empty rows. What could be read in two ways is refused with its line. The rows stream through.
 */
public final class TableReader {
    public static final int MAX_LINE = 10_000;

    private static final int MEGABYTES_IN_MEMORY = 256;

    /** In such a first column, a cell that begins like a comment may be a name. */
    private static final List<String> NAME_COLUMNS = List.of("ensemble", "configuration");

    private final Path file;
    private final TableKind kind;
    private final HeaderSearch search;
    private final HeaderSearch.Found found;

    private TableReader(Path file, TableKind kind) {
        this.file = file;
        this.kind = kind;
        var top = new ArrayList<String>();
        try (LineReader lines = LineReader.open(file)) {
            for (var line = lines.next(); line != null && top.size() < HeaderSearch.MOST_LINES; line = lines.next()) {
                top.add(text(file, line));
            }
        }
        if (top.stream().allMatch(String::isBlank)) {
            throw new InputException(file, "is empty.", "Check the path, or copy the file again.");
        }
        search = new HeaderSearch(file, kind, top);
        found = search.find();
    }

    /** Finds the header, or says why there is none. */
    public static TableReader open(Path file, TableKind kind) {
        var table = new TableReader(file, kind);
        if (!kind.isHeader(table.header())) {
            throw kind.noHeader(file, table.headerLine(), table.header());
        }
        return table;
    }

    /** Empty if the file has no header of this kind. */
    public static Optional<TableReader> find(Path file, TableKind kind) {
        return Optional.of(new TableReader(file, kind)).filter(table -> kind.isHeader(table.header()));
    }

    /** Refuses a file whose rows could not all be kept in memory. */
    public static Path small(Path file) {
        try {
            if (ReadFailure.requireFile(file).size() > (long) MEGABYTES_IN_MEMORY << 20) {
                throw new InputException(
                        file,
                        "is larger than the " + MEGABYTES_IN_MEMORY + " MB that a table may have.",
                        "Check the path, or split the table.");
            }
            return file;
        } catch (IOException e) {
            throw ReadFailure.of(file, e);
        }
    }

    /** The rows of a list that has no header, and whose rows may differ in length. {@link Row#under} names their cells. */
    public static void forEachBareRow(Path file, Consumer<Row> action) {
        var marks = new DecimalMarks();
        try (LineReader lines = LineReader.open(file)) {
            for (var line = lines.next(); line != null; line = lines.next()) {
                bareRow(file, line.number(), text(file, line), marks).ifPresent(action);
            }
        }
    }

    /** Likewise of a text that is at hand. */
    public static void forEachBareRow(Path name, String text, Consumer<Row> action) {
        var marks = new DecimalMarks();
        List<String> lines = text.lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            bareRow(name, i + 1, lines.get(i), marks).ifPresent(action);
        }
    }

    public Header header() {
        return found.header();
    }

    public long headerLine() {
        return Math.max(1, found.line());
    }

    /** The title, comments and header above the rows. */
    public List<String> linesAbove() {
        return search.top().subList(0, found.above());
    }

    public List<String> columns() {
        return kind.names(header(), file, headerLine());
    }

    public void forEachRow(Consumer<Row> action) {
        new Pass(false).run(action);
    }

    /** For a file that a program wrote, with every cell in every row, a line end after each, and no comment in any. */
    public void forEachWholeRow(Consumer<Row> action) {
        new Pass(true).run(action);
    }

    private static Optional<Row> bareRow(Path file, long line, String text, DecimalMarks marks) {
        String data = Lines.withoutComment(Lines.withPlainBlanks(text)).replaceFirst("\\s%.*", "");
        return Arrays.stream(Separator.values())
                .filter(separator -> Lines.isData(text))
                .flatMap(separator -> separator.split(data).stream())
                .max(Comparator.comparingLong(
                        cells -> cells.stream().filter(Row::isNumber).count()))
                .map(cells -> new Row(file, line, List.of(), cells.subList(0, filled(cells)), marks));
    }

    /** Without the empty cells that a spreadsheet leaves at the end. */
    private static int filled(List<String> cells) {
        int count = cells.size();
        while (count > 0 && cells.get(count - 1).isEmpty()) {
            count--;
        }
        return count;
    }

    private static String text(Path file, LineReader.Line line) {
        if (line.text().indexOf('\0') >= 0) {
            throw new InputException(file, line.number(), "is not a line of text.", "Save the table as CSV in UTF-8.");
        }
        if (line.text().length() > MAX_LINE) {
            throw new InputException(
                    file,
                    line.number(),
                    "is longer than " + MAX_LINE + " characters.",
                    "Check that this is a table with a row a line.");
        }
        return line.text();
    }

    /** One reading of the rows. */
    private final class Pass {
        private final boolean whole;
        private final DecimalMarks marks = new DecimalMarks();
        private final LastCells lastCells = new LastCells();
        private Header header = header();
        private List<String> columns = columns();
        private boolean ended;

        Pass(boolean whole) {
            this.whole = whole;
        }

        void run(Consumer<Row> action) {
            try (LineReader lines = LineReader.open(file)) {
                for (var line = lines.next(); line != null; line = lines.next()) {
                    String text = text(file, line);
                    ended = line.ended();
                    if (whole && !ended) {
                        throw cutShort(line.number(), "the file ends within this line");
                    }
                    if (line.number() <= found.above()) {
                        continue;
                    }
                    if (!Lines.isData(text) && !beginsWithName(text)) {
                        isLaterHeader(text, line.number());
                        continue;
                    }
                    List<String> cells = cells(text, line.number(), lines);
                    if (hasNumber(cells) || !isLaterHeader(text, line.number())) {
                        check(cells, line.number());
                        action.accept(new Row(file, line.number(), columns, cells, marks));
                    }
                }
            }
        }

        /** A run writes the ensemble #1 in quotes, and 5% as it is. */
        private boolean beginsWithName(String text) {
            return (text.startsWith("\"#") || text.startsWith("%") || text.startsWith("\"%"))
                    && header.separator() != Separator.BLANKS
                    && NAME_COLUMNS.contains(columns.get(0))
                    && header.separator()
                            .split(text)
                            .filter(cells -> cells.size() == header.width() && (whole || hasNumber(cells)))
                            .isPresent();
        }

        /** Joined files repeat the header, perhaps in a comment, or have another under which rows mean something else. */
        private boolean isLaterHeader(String text, long line) {
            Header other = Header.of(text, header.separator());
            if (other.isLike(header)
                    || (found.line() > 0 && text.equals(search.top().get(found.line() - 1)))
                    || (found.above() > found.line() && text.equals(search.top().get(found.above() - 1)))) {
                return true;
            }
            if (kind.lastPosition() > 0 || !kind.isHeader(other)) {
                return false;
            }
            boolean sameWidth = other.width() == header.width();
            if (Stream.of(header, other).allMatch(this::isPlain) && (sameWidth || Lines.isData(text))) {
                header = other;
                columns = kind.names(other, file, line);
                return true;
            }
            if (Lines.isData(text) || (sameWidth && search.rivals(other, header))) {
                throw new InputException(
                        file, line, "is a second header, with other columns.", "Give each table a file of its own.");
            }
            return false;
        }

        /** Whether a row means the same whatever header it stands under, once its cells have their names. */
        private boolean isPlain(Header candidate) {
            return kind instanceof NamedColumns
                    && candidate.headings().stream()
                            .allMatch(heading -> heading.unit().isEmpty());
        }

        private List<String> cells(String firstLine, long first, LineReader lines) {
            Separator separator = header.separator();
            String text = whole ? firstLine : Lines.withPlainBlanks(firstLine);
            Optional<List<String>> cells = separator
                    .split(whole ? text : Lines.withoutComment(text))
                    .filter(found -> separator == Separator.BLANKS || found.size() >= header.width());
            if (cells.isEmpty()) {
                cells = separator.split(text);
            }
            while (cells.isEmpty()) {
                LineReader.Line next = lines.next();
                if (text.length() > MAX_LINE || next == null) {
                    throw new InputException(
                            file,
                            first,
                            "a quotation mark is never closed, or not at its cell's end.",
                            "Close it there, or remove it.");
                }
                ended = next.ended();
                text = text + "\n" + next.text();
                cells = separator.split(text);
            }
            return realigned(cells.get(), text);
        }

        /** Tabs that align cells may be doubled or mixed with blanks, and blanks may stand within 0.50 ± 0.02. */
        private List<String> realigned(List<String> cells, String text) {
            if (cells.size() == header.width()
                    || (header.separator() != Separator.TAB && header.separator() != Separator.BLANKS)) {
                return cells;
            }
            return Separator.BLANKS
                    .split(Lines.withErrorsJoined(Lines.withoutComment(text)))
                    .filter(words -> words.size() == header.width())
                    .orElse(cells);
        }

        /** Cells may be missing only at the end of a row, where separators show that none is missing before. */
        private void check(List<String> cells, long line) {
            boolean tooMany = filled(cells) > header.width();
            boolean tooFew = cells.size() < header.width();
            if (tooMany || (tooFew && (whole || !ended || header.separator() == Separator.BLANKS))) {
                String problem = "has " + cells.size() + " cells, but the header has " + header.width();
                if (tooFew && !ended) {
                    throw cutShort(line, problem);
                }
                throw new InputException(
                        file,
                        line,
                        problem + ".",
                        tooMany && header.separator() == Separator.COMMA
                                ? "Give one cell a column. With decimal commas, separate the cells by semicolons."
                                : "Give each column a heading and a cell: a name with blanks in quotes, and \"\" for an empty cell.");
            }
            String last = cells.get(cells.size() - 1);
            if (!ended && lastCells.looksCut(last)) {
                throw cutShort(
                        line,
                        "the file ends in '" + Row.shortened(last) + "', which is shorter than the numbers above it");
            }
            lastCells.add(last);
        }

        private InputException cutShort(long line, String sign) {
            return new InputException(
                    file,
                    line,
                    sign + ", so it seems to be cut short.",
                    "Copy the file again. If it is whole, end its last line with a line break.");
        }

        private static boolean hasNumber(List<String> cells) {
            for (int i = cells.size() - 1; i >= 0; i--) {
                if (!cells.get(i).isEmpty()
                        && !Character.isLetter(cells.get(i).charAt(0))
                        && Row.isNumber(cells.get(i))) {
                    return true;
                }
            }
            return false;
        }
    }
}
