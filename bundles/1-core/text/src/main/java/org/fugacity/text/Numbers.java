package org.fugacity.text;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.regex.Pattern;

/**
 * Reads a number as people and programs write it, in any locale: 0.5, .5, 5e-1 or Fortran's 5D-1, with blanks around
 * it or the minus sign of typeset text. Anything else gives an empty result: NaN, inf, 0x10 and 1f too.
 */
public final class Numbers {
    /** The form of a number, as a regular expression that a JSON Schema can hold too. */
    public static final String FORM = "[-+]?(\\d+(\\.\\d*)?|\\.\\d+)([eEdD][-+]?\\d{1,3})?";

    private static final Pattern NUMBER = Pattern.compile(FORM);
    private static final int MAX_LENGTH = 400;

    private Numbers() {}

    /** Empty too if the number is beyond double precision's range. */
    public static OptionalDouble real(String text) {
        double value = plain(text).map(Double::parseDouble).orElse(Double.NaN);
        return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }

    /** Keeps the number of digits. */
    public static Optional<BigDecimal> decimal(String text) {
        return plain(text).map(BigDecimal::new);
    }

    /** 1000, 1e3 or 1000.0. Empty if the number has a fraction or is beyond a long. */
    public static OptionalLong whole(String text) {
        try {
            return decimal(text)
                    .map(number -> OptionalLong.of(number.longValueExact()))
                    .orElse(OptionalLong.empty());
        } catch (ArithmeticException e) {
            return OptionalLong.empty();
        }
    }

    private static Optional<String> plain(String text) {
        String tidy = text.replace('\u2212', '-').replace('\u00A0', ' ').strip();
        return tidy.length() <= MAX_LENGTH && NUMBER.matcher(tidy).matches()
                ? Optional.of(tidy.replace('d', 'e').replace('D', 'e'))
                : Optional.empty();
    }
}
