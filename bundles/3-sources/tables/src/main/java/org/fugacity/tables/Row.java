package org.fugacity.tables;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.fugacity.api.InputException;
import org.fugacity.numerics.Uncertain;

/** A row of a {@link TypedTable}. Whatever it cannot give is an {@link InputException} with file and line. */
record Row(Path file, long line, List<String> columns, List<String> cells, NumberCells numbers) {
    private static final Set<String> NOTHING =
            Set.of("", "-", "--", "\u2013", "\u2014", "na", "n/a", "nan", "null", "none", "#n/a");
    /** The apostrophe that keeps a spreadsheet from taking a name for a formula. */
    private static final Pattern GUARD = Pattern.compile("^'(?=[-+=@'])");

    private static final int SHOWN = 40;

    /** Empty if the table or the row has no such cell. */
    String text(String column) {
        int index = columns.indexOf(column);
        return index < 0 || index >= cells.size()
                ? ""
                : GUARD.matcher(cells.get(index)).replaceFirst("");
    }

    /** Whether the row ends before a column that the table has. */
    boolean endsBefore(String column) {
        return columns.indexOf(column) >= cells.size();
    }

    /** Refuses a row that ends before the column, as one of a cut file may. */
    void require(String column) {
        if (endsBefore(column)) {
            throw problem("the row ends before its " + column + ".", "Give one cell a column; it may be empty.");
        }
    }

    boolean isBlank(String column) {
        return NOTHING.contains(text(column).toLowerCase(Locale.ROOT));
    }

    Uncertain uncertain(String column) {
        if (text(column).isEmpty()) {
            throw problem("the " + column + " is missing.", "Fill in the cell, or remove the row.");
        }
        try {
            return numbers.parse(text(column));
        } catch (IllegalArgumentException e) {
            throw bad(
                    column,
                    String.valueOf(e.getMessage()),
                    "Write numbers like 0.25 or 2.5e-1, with one decimal mark throughout and no units.");
        }
    }

    /** An error written with the number is dropped. */
    double number(String column) {
        return uncertain(column).value();
    }

    double positive(String column) {
        double number = number(column);
        if (!(number > 0)) {
            throw bad(column, "is not positive", "Give a number above zero.");
        }
        return number;
    }

    double error(String column) {
        double error = number(column);
        if (error < 0) {
            throw bad(column, "is negative", "Give one standard deviation.");
        }
        return error;
    }

    int whole(String column, int highest) {
        double number = number(column);
        if (number != Math.rint(number) || number < 0 || number > highest) {
            throw bad(
                    column, "is not a whole number from 0 to " + highest, "Check that the row has one cell a column.");
        }
        return (int) number;
    }

    InputException bad(String column, String fault, String remedy) {
        return problem("the " + column + " '" + shortened(text(column)) + "' " + fault + ".", remedy);
    }

    static String shortened(String cell) {
        return cell.length() > SHOWN ? cell.substring(0, SHOWN) + "..." : cell;
    }

    InputException problem(String problem, String remedy) {
        return new InputException(file, line, problem, remedy);
    }
}
