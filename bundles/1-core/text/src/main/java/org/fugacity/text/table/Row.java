package org.fugacity.text.table;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.fugacity.api.InputException;
import org.fugacity.text.Numbers;
import org.fugacity.text.Written;

/** A row of a table. Whatever it cannot give is an {@link InputException} with file and line. */
public final class Row {
    private static final int SHOWN = 40;

    private final Path file;
    private final long line;
    private final List<String> columns;
    private final List<String> cells;
    private final DecimalMarks marks;

    Row(Path file, long line, List<String> columns, List<String> cells, DecimalMarks marks) {
        this.file = file;
        this.line = line;
        this.columns = columns;
        this.cells = cells;
        this.marks = marks;
    }

    public static boolean isNumber(String cell) {
        return read(cell).isPresent();
    }

    public Path file() {
        return file;
    }

    public long line() {
        return line;
    }

    public List<String> cells() {
        return cells;
    }

    /** The same cells with other names. */
    public Row under(List<String> names) {
        return new Row(file, line, names, cells, marks);
    }

    /** Whether the table has this column. */
    public boolean has(String column) {
        return columns.contains(column);
    }

    /** Empty if there is no such cell. An apostrophe that keeps a spreadsheet from seeing a formula is dropped. */
    public String text(String column) {
        int index = columns.indexOf(column);
        String text = index < 0 || index >= cells.size() ? "" : cells.get(index);
        return text.length() > 1 && text.charAt(0) == '\'' && "-+=@'".indexOf(text.charAt(1)) >= 0
                ? text.substring(1)
                : text;
    }

    /** Whether the row ends before a column that the table has. */
    public boolean endsBefore(String column) {
        return columns.indexOf(column) >= cells.size();
    }

    /** Refuses a row that ends before the column. */
    public void require(String column) {
        if (endsBefore(column)) {
            throw problem("the row ends before its " + column + ".", "Give one cell a column; it may be empty.");
        }
    }

    /** Whether the cell holds no value, or says that it is unknown. */
    public boolean isBlank(String column) {
        return Numbers.isUnknown(text(column));
    }

    public Written written(String column) {
        String cell = text(column);
        if (cell.isEmpty()) {
            throw problem("the " + column + " is missing.", "Fill in the cell, or remove the row.");
        }
        String remedy = "Write numbers like 0.25 or 2.5e-1, with one decimal mark throughout and no units.";
        Written number = read(cell).orElseThrow(() -> bad(column, "is not a number", remedy));
        Optional<String> ambiguous = marks.ambiguousWith(cell);
        if (ambiguous.isPresent()) {
            throw bad(
                    column,
                    "makes a table of both decimal points and commas, in which " + ambiguous.get()
                            + " may group thousands",
                    remedy);
        }
        return number;
    }

    /** An error written with the number is dropped. */
    public double number(String column) {
        return written(column).value();
    }

    public double positive(String column) {
        double number = number(column);
        if (!(number > 0)) {
            throw bad(column, "is not positive", "Give a number above zero.");
        }
        return number;
    }

    public double error(String column) {
        double error = number(column);
        if (error < 0) {
            throw bad(column, "is negative", "Give one standard deviation.");
        }
        return error;
    }

    public int whole(String column, int lowest, int highest) {
        double number = number(column);
        if (number != Math.rint(number) || number < lowest || number > highest) {
            throw bad(
                    column,
                    "is not a whole number from " + lowest + " to " + highest,
                    "Check that the row has one cell a column.");
        }
        return (int) number;
    }

    /** Of a cell that cannot be used. The fault is worded to follow it. */
    public InputException bad(String column, String fault, String remedy) {
        return problem("the " + column + " '" + shortened(text(column)) + "' " + fault + ".", remedy);
    }

    public InputException problem(String problem, String remedy) {
        return new InputException(file, line, problem, remedy);
    }

    static String shortened(String cell) {
        return (cell.length() > SHOWN ? cell.substring(0, SHOWN) + "..." : cell).replaceAll("\\p{Cntrl}", "?");
    }

    private static Optional<Written> read(String cell) {
        return Numbers.written(cell.replace(',', '.'));
    }
}
