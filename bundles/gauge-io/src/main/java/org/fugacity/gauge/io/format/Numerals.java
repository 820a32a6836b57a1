package org.fugacity.gauge.io.format;

import java.math.BigDecimal;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Numbers as the headers of many programs print them. */
public final class Numerals {
    private static final Pattern DECIMAL =
            Pattern.compile("[-+]?(\\d{1,20}(\\.\\d{0,60})?|\\.\\d{1,60})([eEdD][-+]?0?\\d{1,2})?");
    private static final Pattern WHOLE = Pattern.compile("[-+]?\\d{1,18}");
    private static final Pattern HEXADECIMAL = Pattern.compile("(?:0[xX])?(?:0{1,8}|f{8})??(\\p{XDigit}{1,8})");
    private static final int SHOWN = 40;

    private Numerals() {}

    /** Keeps the number of digits. Fortran's exponent letter D is allowed. */
    public static Optional<BigDecimal> decimal(String text) {
        return Optional.of(text.strip())
                .filter(DECIMAL.asMatchPredicate())
                .map(number -> new BigDecimal(number.replace('d', 'e').replace('D', 'e')));
    }

    /** Without an exponent or trailing zeros. */
    public static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    static Optional<Long> whole(String text) {
        return Optional.of(text.strip()).filter(WHOLE.asMatchPredicate()).map(Long::valueOf);
    }

    /** A 32-bit sum in eight lower-case digits, even if it was printed as a 64-bit one; other text in quotes. */
    public static String hexadecimal(String text) {
        Matcher digits = HEXADECIMAL.matcher(text.strip());
        return digits.matches()
                ? HexFormat.of().toHexDigits(Integer.parseUnsignedInt(digits.group(1), 16))
                : quoted(text);
    }

    /** Text from a file, short and safe enough for a message. */
    static String quoted(String text) {
        return "'" + InfoText.printable(text.length() > SHOWN ? text.substring(0, SHOWN) + "..." : text) + "'";
    }
}
