package org.fugacity.gauge.io.format;

import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fugacity.recorded.InfoText;

/** Checksums and other text from a file's header, as messages show them. */
public final class Numerals {
    private static final Pattern HEXADECIMAL = Pattern.compile("(?:0[xX])?(?:0{1,8}|f{8})??(\\p{XDigit}{1,8})");
    private static final int SHOWN = 40;

    private Numerals() {}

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
