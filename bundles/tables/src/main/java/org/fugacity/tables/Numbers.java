package org.fugacity.tables;

import java.util.regex.Pattern;
import org.fugacity.api.Uncertain;

/** Reads the numbers of one table: 0.5, 0,5, 5D-1, 0.50(2) or 0.50 ± 0.02. A table keeps to one decimal mark. */
final class Numbers {
    private static final int MAX_LENGTH = 100;
    private static final Pattern PLUS_MINUS = Pattern.compile("±|\\+/?-");
    private static final Pattern BLANKS_AT_BRACKET = Pattern.compile(" +\\(");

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
        if (points && commas) {
            throw new IllegalArgumentException(
                    "mixes decimal points and commas with the cells before it, so one of them may group thousands");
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
