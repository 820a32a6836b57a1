package org.fugacity.tables;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fugacity.api.InputException;
import org.fugacity.api.Notices;
import org.jspecify.annotations.Nullable;

/**
 * A table as people type and save it: with any common separator, decimal commas, comments, a title, rules and empty rows.
 * What could be read in two ways is refused with its line. Rows are handed over one by one, and once.
 */
final class TypedTable {
    static final int MAX_LINE = 10_000;
    private static final int MAX_LINES_ABOVE_HEADER = 1000;
    /** Not that of a spreadsheet's #N/A, #DIV/0! or ####, which stand for a value and must not hide its row. */
    private static final String HASH = "#(?!N/A|NV|[A-Z/0]{1,12}[!?]|#{2,}[,;])";

    private static final Pattern COMMENT = Pattern.compile("(?<=\\s)" + HASH);
    private static final Pattern COMMENT_LINE = Pattern.compile("\\s*\"?" + HASH);
    private static final Pattern NO_DATA = Pattern.compile("[-=+:|,;`~\"\\s]*+");
    private static final Pattern ODD_BLANK = Pattern.compile("[\u00A0\u2009\u202F]");

    private final Path file;
    private final NamedColumns columns;
    private final Iterator<String> lines;
    private final Header header;
    private final NumberCells numbers = new NumberCells();
    private long line;
    /** Read already, in looking for a plain header below a commented one. */
    private @Nullable String firstRow;

    TypedTable(Path file, NamedColumns columns) {
        this.file = file;
        this.columns = columns;
        lines = TextFile.read(file).lines().iterator();
        header = findHeader();
    }

    static String withoutComment(String text) {
        Matcher comment = COMMENT.matcher(text);
        return comment.find() ? text.substring(0, comment.start()) : text;
    }

    boolean has(String column) {
        return header.names().contains(column);
    }

    /** Says which columns are not read, since one of them may be misspelt. */
    void noteIgnoredColumns(Notices notices) {
        List<String> ignored = header.names().stream()
                .filter(name -> !name.isEmpty() && !columns.reads(name))
                .toList();
        if (!ignored.isEmpty()) {
            notices.note(file + ": columns not read: " + String.join(", ", ignored) + ".");
        }
    }

    void forEachRow(Consumer<Row> action) {
        while (firstRow != null || lines.hasNext()) {
            String text = firstRow != null ? firstRow : nextLine();
            firstRow = null;
            long first = line;
            if (isData(text)) {
                List<String> cells = realigned(cells(text, first), text);
                if (!repeatsHeader(cells, text)) {
                    checkWidth(cells, first);
                    action.accept(new Row(file, first, header.names(), cells, numbers));
                }
            }
        }
    }

    private static boolean isData(String text) {
        return !NO_DATA.matcher(text).matches() && !COMMENT_LINE.matcher(text).lookingAt();
    }

    /** A comment that names the columns is the header only if no plain one follows it. */
    private Header findHeader() {
        List<String> nearest = List.of();
        Optional<Header> commented = Optional.empty();
        while (lines.hasNext() && line < MAX_LINES_ABOVE_HEADER) {
            String text = nextLine();
            List<Header> readings = Arrays.stream(Separator.values())
                    .map(separator -> Header.of(text, separator))
                    .toList();
            Optional<Header> found = readings.stream()
                    .filter(each -> columns.isHeader(each.names()) && !each.isAlignedByTabs())
                    .findFirst();
            if (!isData(text)) {
                commented = found.isPresent() ? found : commented;
            } else if (found.isPresent() || commented.isPresent()) {
                firstRow = found.isPresent() ? null : text;
                Header chosen = found.isPresent() ? found.get() : commented.get();
                chosen.check(columns, file, line);
                return chosen;
            }
            for (Header reading : readings) {
                if (columns.missingFrom(reading.names()).size()
                        < columns.missingFrom(nearest).size()) {
                    nearest = reading.names();
                }
            }
        }
        if (commented.isPresent()) {
            return commented.get();
        }
        String problem = nearest.isEmpty()
                ? "has no header that names its columns."
                : "has no column " + String.join(", ", columns.missingFrom(nearest)) + ".";
        throw new InputException(file, problem, "Begin the table with a line that has the columns " + columns + ".");
    }

    /** Tabs that align cells, rather than separate them, may be doubled or mixed with blanks. */
    private List<String> realigned(List<String> cells, String text) {
        int width = header.names().size();
        if (header.separator() != Separator.TAB || cells.size() == width) {
            return cells;
        }
        return Separator.BLANKS
                .split(withoutComment(text))
                .filter(words -> words.size() == width)
                .orElse(cells);
    }

    private boolean repeatsHeader(List<String> cells, String text) {
        if (cells.stream().noneMatch(cell -> cell.equalsIgnoreCase("value") || cell.equalsIgnoreCase("beta"))) {
            return false;
        }
        return Header.of(text, header.separator()).equals(header);
    }

    private List<String> cells(String firstLine, long first) {
        Optional<List<String>> uncommented = header.separator().split(withoutComment(firstLine));
        if (uncommented.isPresent()
                && (header.separator() == Separator.BLANKS
                        || uncommented.get().size() >= header.names().size())) {
            return uncommented.get();
        }
        String text = firstLine;
        Optional<List<String>> cells = header.separator().split(text);
        while (cells.isEmpty()) {
            if (!lines.hasNext() || text.length() > MAX_LINE) {
                throw new InputException(file, first, "a quotation mark is never closed.", "Close it, or remove it.");
            }
            text = text + "\n" + nextLine();
            cells = header.separator().split(text);
        }
        return cells.get();
    }

    /** Cells may be missing only at the end of a row, where separators show that none is missing before. */
    private void checkWidth(List<String> cells, long at) {
        int width = header.names().size();
        boolean tooMany = cells.stream().skip(width).anyMatch(cell -> !cell.isEmpty());
        if (tooMany || (cells.size() < width && header.separator() == Separator.BLANKS)) {
            throw new InputException(
                    file,
                    at,
                    "has " + cells.size() + " cells, but the header has " + width + ".",
                    tooMany && header.separator() == Separator.COMMA
                            ? "Give one cell a column. With decimal commas, separate the cells by semicolons."
                            : "Give one cell a column: a name with blanks in quotes, and \"\" for an empty cell.");
        }
    }

    private String nextLine() {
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
