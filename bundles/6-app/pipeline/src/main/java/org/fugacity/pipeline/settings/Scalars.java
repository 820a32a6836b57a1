package org.fugacity.pipeline.settings;

import java.math.BigDecimal;
import java.util.Locale;
import org.fugacity.text.Numbers;

/** Reads numbers and truth values as people type them, in any locale. Each throws {@link IllegalArgumentException}. */
public final class Scalars {
    static final String INFINITY = "[-+]?\\.?[iI][nN][fF](inity)?";

    private static final int LONGEST = 400;

    private Scalars() {}

    public static double real(String text) {
        if (text.matches(INFINITY)) {
            return text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        double value = decimal(text).doubleValue();
        if (Double.isInfinite(value)) {
            throw new IllegalArgumentException("it is too large for double precision");
        }
        return value;
    }

    static long whole(String text, long largest) {
        BigDecimal value = decimal(text);
        if (value.stripTrailingZeros().scale() > 0) {
            throw new IllegalArgumentException("it has a fraction");
        }
        if (value.abs().compareTo(BigDecimal.valueOf(largest)) > 0) {
            throw new IllegalArgumentException("it is beyond " + largest);
        }
        return value.longValueExact();
    }

    static boolean truth(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on" -> true;
            case "false", "no", "off" -> false;
            default -> throw new IllegalArgumentException();
        };
    }

    /** Without the blanks around it, and with the minus sign of typeset text as a hyphen. */
    static String tidy(String text) {
        if (text.length() > LONGEST) {
            throw new IllegalArgumentException("it is longer than " + LONGEST + " characters");
        }
        return text.replace('\u2212', '-').replace('\u00A0', ' ').strip();
    }

    private static BigDecimal decimal(String text) {
        return Numbers.decimal(text).orElseThrow(IllegalArgumentException::new);
    }
}
