package org.fugacity.tables;

import java.util.regex.Pattern;
import org.fugacity.api.Uncertain;
import org.jspecify.annotations.Nullable;

/** Reads the numbers of one table: 0.5, 0,5, 5D-1, 0.50(2) or 0.50 ± 0.02. Where a table has both decimal marks, a number like 1,250 is ambiguous. */
final class NumberCells {
    private static final int MAX_LENGTH = 100;
    private static final Pattern PLUS_MINUS = Pattern.compile("±|\\+/?-");
    private static final Pattern BLANKS_AT_BRACKET = Pattern.compile(" +\\(");

    private static final Pattern GROUPED = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");

    private @Nullable String ambiguous;
    private boolean points;
    private boolean commas;

    /** Whether the cell gives an error along with its value. */
    static boolean hasError(String cell) {
        return cell.contains("(") || PLUS_MINUS.matcher(cell).find();
    }

    /** Throws IllegalArgumentException with what is wrong, worded to follow the cell. */
    Uncertain parse(String cell) {
        Uncertain number;
        try {
            number = read(cell);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("is not a number", e);
        }
        points |= cell.contains(".");
        commas |= cell.contains(",");
        ambiguous = GROUPED.matcher(cell).matches() ? cell : ambiguous;
        if (points && commas && ambiguous != null) {
            throw new IllegalArgumentException(
                    "makes a table of both decimal points and commas, in which " + ambiguous + " may group thousands");
        }
        return number;
    }

    private static Uncertain read(String cell) {
        if (cell.length() > MAX_LENGTH) {
            throw new IllegalArgumentException("too long");
        }
        String plain =
                cell.replace(',', '.').replace('D', 'e').replace('d', 'e').replace('\u2013', '-');
        String[] parts = PLUS_MINUS.split(BLANKS_AT_BRACKET.matcher(plain).replaceAll("("), -1);
        if (parts.length == 2 && !plain.contains("(")) {
            return new Uncertain(
                    Uncertain.parse(parts[0]).value(), Uncertain.parse(parts[1]).value());
        }
        return Uncertain.parse(parts.length == 1 ? parts[0] : plain);
    }
}
