package org.fugacity.text.table;

/** The form of the numbers that end a table's rows, by which one is known that lost its end with the file's. */
final class LastCells {
    private static final int FEWEST_ROWS = 3;

    /** People type no more digits than this, and programs end their last line. */
    private static final int TYPED_DIGITS = 8;

    private int rows;
    private int shortestTail = Integer.MAX_VALUE;
    private int longestTail;
    private boolean exponents;

    void add(String cell) {
        if (!cell.isEmpty()) {
            rows++;
            shortestTail = Math.min(shortestTail, tail(cell));
            longestTail = Math.max(longestTail, tail(cell));
            exponents = exponents || hasExponent(cell);
        }
    }

    boolean looksCut(String cell) {
        boolean printed = longestTail > TYPED_DIGITS || longestTail == shortestTail;
        boolean mantissa = longestTail > TYPED_DIGITS && exponents && cell.matches("-?[1-9](\\.\\d*)?");
        return rows >= FEWEST_ROWS && printed && Row.isNumber(cell) && (tail(cell) < shortestTail || mantissa);
    }

    /** How much follows the decimal mark. */
    private static int tail(String cell) {
        int mark = Math.max(cell.indexOf('.'), cell.indexOf(','));
        return mark < 0 ? 0 : cell.length() - mark;
    }

    private static boolean hasExponent(String cell) {
        return cell.indexOf('e') > 0 || cell.indexOf('E') > 0;
    }
}
