package org.fugacity.tables;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fugacity.numerics.Uncertain;
import org.fugacity.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * Reads the numbers of one table: 0.5, 0,5, 0.50(2), 0.50 ± 0.02 or 0.439(-44)(+65). Where a table has both decimal
 * marks, a number like 1,250 is ambiguous.
 */
final class NumberCells {
    private static final int MAX_LENGTH = 100;
    private static final Pattern PLUS_MINUS = Pattern.compile("±|\\+/?-");
    /** The digits, one or two errors with their signs, and an exponent for them all. */
    private static final Pattern BRACKETS =
            Pattern.compile("([^( ]+) *\\(([-+]?)([\\d.]+)\\)(?: *\\(([-+]?)([\\d.]+)\\))?([eEdD].+)?");

    private static final Pattern GROUPED = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");

    private @Nullable String ambiguous;
    private boolean points;
    private boolean commas;

    /** Whether the cell gives an error along with its value. */
    static boolean hasError(String cell) {
        return cell.contains("(") || PLUS_MINUS.matcher(cell).find();
    }

    /** Whether it gives one error below and another above. */
    static boolean hasTwoSides(String cell) {
        return cell.contains("(-") && cell.contains("(+");
    }

    static boolean isNumber(String cell) {
        return read(cell).isPresent();
    }

    /** Throws IllegalArgumentException with what is wrong, worded to follow the cell. */
    Uncertain parse(String cell) {
        Uncertain number = read(cell).orElseThrow(() -> new IllegalArgumentException("is not a number"));
        points |= cell.contains(".");
        commas |= cell.contains(",");
        ambiguous = GROUPED.matcher(cell).matches() ? cell : ambiguous;
        if (points && commas && ambiguous != null) {
            throw new IllegalArgumentException(
                    "makes a table of both decimal points and commas, in which " + ambiguous + " may group thousands");
        }
        return number;
    }

    private static Optional<Uncertain> read(String cell) {
        if (cell.length() > MAX_LENGTH) {
            return Optional.empty();
        }
        String plain = cell.replace(',', '.').replace('\u2013', '-');
        Matcher brackets = BRACKETS.matcher(plain);
        if (brackets.matches()) {
            return withBrackets(brackets);
        }
        String[] parts = PLUS_MINUS.split(plain, 2);
        OptionalDouble value = Numbers.real(parts[0]);
        double error = parts.length == 1 ? 0 : Numbers.real(parts[1]).orElse(-1);
        return value.isPresent() && error >= 0
                ? Optional.of(new Uncertain(value.getAsDouble(), error))
                : Optional.empty();
    }

    /** Of (-44)(+65) the error is the mean. Errors without signs, as statistical and systematic, add in squares. */
    private static Optional<Uncertain> withBrackets(Matcher parts) {
        String exponent = Objects.requireNonNullElse(parts.group(6), "").replaceFirst("[dD]", "e");
        String signs = parts.group(2) + Objects.requireNonNullElse(parts.group(4), "");
        if (!List.of("", "-+", "+-").contains(signs)) {
            return Optional.empty();
        }
        try {
            Uncertain first = Uncertain.parse(parts.group(1) + "(" + parts.group(3) + ")" + exponent);
            double second = parts.group(5) == null
                    ? 0
                    : Uncertain.parse(parts.group(1) + "(" + parts.group(5) + ")" + exponent)
                            .error();
            return Optional.of(new Uncertain(
                    first.value(), signs.isEmpty() ? Math.hypot(first.error(), second) : (first.error() + second) / 2));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }
}
