package org.fugacity.text.table;

import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The decimal marks of one table. Where it has both points and commas, a number like 1,250 is ambiguous. */
final class DecimalMarks {
    private static final Pattern GROUPED = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final int LONGEST_GROUPED = 8;

    private @Nullable String grouped;
    private boolean points;
    private boolean commas;

    /** Takes note of a number, and returns one that is ambiguous now, if any is. */
    Optional<String> ambiguousWith(String cell) {
        points = points || cell.indexOf('.') >= 0;
        commas = commas || cell.indexOf(',') >= 0;
        if (grouped == null
                && cell.length() <= LONGEST_GROUPED
                && GROUPED.matcher(cell).matches()) {
            grouped = cell;
        }
        return Optional.ofNullable(points && commas ? grouped : null);
    }
}
