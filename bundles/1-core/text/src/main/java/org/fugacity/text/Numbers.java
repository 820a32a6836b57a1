package org.fugacity.text;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fugacity.numerics.Uncertain;

/**
 * Reads a number as people and programs write it, in any locale: 0.5, .5, 5e-1 or Fortran's 5D-1, with blanks around
 * it or the minus sign of typeset text. Anything else gives an empty result: NaN, inf, 0x10 and 1f too.
 */
public final class Numbers {
    /** The form of a number, as a regular expression that a JSON Schema can hold too. */
    public static final String FORM = "[-+]?(\\d+(\\.\\d*)?|\\.\\d+)([eEdD][-+]?\\d{1,3})?";

    private static final int MAX_LENGTH = 400;
    private static final Pattern NUMBER = Pattern.compile(FORM);
    private static final Pattern TYPESETTING = Pattern.compile("\\\\left|\\\\right|[${}\\s]");
    private static final Pattern POWER_OF_TEN = Pattern.compile("(?:×|\\\\times|\\\\cdot)10\\^?");
    private static final Pattern NUMPY =
            Pattern.compile("(?:np|numpy)\\.(?:float|int)\\d+\\((.*)\\)|\\((.*)[-+]0(?:\\.0*(?:e\\+00)?)?j\\)");
    private static final Pattern SHARED_EXPONENT = Pattern.compile("\\((.*)\\)(?:[eEdD]([-+]?\\d{1,3}))?");
    private static final Pattern PLUS_MINUS = Pattern.compile("±|\\+/?-|\\\\pm");

    /** Blanks between digits may group thousands, or part two numbers. */
    private static final Pattern DIGITS_APART = Pattern.compile("[\\d.]\\s+[\\d.]");

    /** The digits, one or two errors with their signs, and an exponent for them all. */
    private static final Pattern BRACKETS = Pattern.compile(
            "([-+]?[\\d.]+)\\(([-+]?)([\\d.]+)\\)(?:\\(([-+]?)([\\d.]+)\\))?(?:[eEdD]([-+]?\\d{1,3}))?");

    private static final Pattern UNKNOWN = Pattern.compile(
            "(?i)|--?|[\u2013\u2014]|na|#?n/a|<na>|null|none|np\\.(nan|float\\d+\\(nan\\))|\\(?[-+]?nan( *(±|\\+/?-|\\().*)?");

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

    /**
     * A number that may have an error: 1.234(56), 12.3(1.4), 1.2(3)e-4, 1.2 ± 0.3 or Python's (1.2+/-0.3)e-04. Of
     * 0.439(-44)(+65) the error is the mean; errors without signs, as in 1.23(4)(5), add in squares.
     */
    public static Optional<Written> written(String text) {
        OptionalDouble alone = real(text);
        if (alone.isPresent()) {
            return Optional.of(new Written(alone.getAsDouble(), OptionalDouble.empty()));
        }
        if (text.length() > MAX_LENGTH || DIGITS_APART.matcher(text).find()) {
            return Optional.empty();
        }
        String tidy = Normalizer.normalize(text, Normalizer.Form.NFKC)
                .replace('\u2212', '-')
                .replace('\u2013', '-');
        tidy = POWER_OF_TEN.matcher(TYPESETTING.matcher(tidy).replaceAll("")).replaceAll("e");
        Matcher numpy = NUMPY.matcher(tidy);
        tidy = numpy.matches() ? numpy.replaceFirst("$1$2") : tidy;
        Matcher brackets = BRACKETS.matcher(tidy);
        Matcher shared = SHARED_EXPONENT.matcher(tidy);
        Optional<Written> number = brackets.matches()
                ? withBrackets(brackets)
                // Alone in brackets, a number is negative to an accountant.
                : shared.matches() && PLUS_MINUS.matcher(tidy).find()
                        ? withPlusMinus(shared.group(1), exponent(shared, 2))
                        : withPlusMinus(tidy, 0);
        return number.filter(
                found -> Double.isFinite(found.value() + found.error().orElse(0)));
    }

    /**
     * As {@link #written}, with an error of zero if none is given.
     *
     * @throws IllegalArgumentException if the text is no such number
     */
    public static Uncertain uncertain(String text) {
        return written(text)
                .map(number -> new Uncertain(number.value(), number.error().orElse(0)))
                .orElseThrow(() ->
                        new IllegalArgumentException("expected a number such as 0.9 or 0.9(1), not '" + text + "'"));
    }

    /** Whether the text stands in for a value that is not known: nothing, a dash, NaN, None or nan+/-nan. */
    public static boolean isUnknown(String text) {
        return UNKNOWN.matcher(text).matches();
    }

    private static Optional<Written> withPlusMinus(String text, int exponent) {
        String[] parts = PLUS_MINUS.split(text, 2);
        boolean hasError = parts.length == 2 && !parts[1].equalsIgnoreCase("nan");
        Optional<BigDecimal> error = hasError ? decimal(parts[1]).filter(e -> e.signum() >= 0) : Optional.empty();
        return decimal(parts[0])
                .filter(value -> error.isPresent() == hasError)
                .map(value -> new Written(
                        scaled(value, exponent),
                        error.stream().mapToDouble(e -> scaled(e, exponent)).findAny()));
    }

    private static Optional<Written> withBrackets(Matcher parts) {
        String signs = parts.group(2) + Objects.requireNonNullElse(parts.group(4), "");
        int exponent = exponent(parts, 6);
        return decimal(parts.group(1))
                .filter(value -> List.of("", "-+", "+-").contains(signs))
                .map(value -> {
                    double first = inBrackets(parts.group(3), value, exponent);
                    double second = inBrackets(Objects.requireNonNullElse(parts.group(5), "0"), value, exponent);
                    return new Written(
                            scaled(value, exponent),
                            OptionalDouble.of(signs.isEmpty() ? Math.hypot(first, second) : (first + second) / 2));
                });
    }

    /** An error without a point counts in the value's last digits. */
    private static double inBrackets(String digits, BigDecimal value, int exponent) {
        return decimal(digits)
                .map(error -> scaled(error, digits.contains(".") ? exponent : exponent - value.scale()))
                .orElse(Double.NaN);
    }

    private static int exponent(Matcher parts, int group) {
        return Integer.parseInt(Objects.requireNonNullElse(parts.group(group), "0"));
    }

    private static double scaled(BigDecimal number, int exponent) {
        return number.scaleByPowerOfTen(exponent).doubleValue();
    }

    private static Optional<String> plain(String text) {
        String tidy = text.replace('\u2212', '-').replace('\u00A0', ' ').strip();
        return tidy.length() <= MAX_LENGTH && NUMBER.matcher(tidy).matches()
                ? Optional.of(tidy.replace('d', 'e').replace('D', 'e'))
                : Optional.empty();
    }
}
