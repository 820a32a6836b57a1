package org.fugacity.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.OptionalDouble;
import org.fugacity.numerics.Estimate;

/** Numbers as physicists write them. */
public final class NumberText {
    private static final MathContext ERROR_DIGITS = new MathContext(2);

    /** An error below this share of its value is rounding, and is not shown. */
    private static final double NEGLIGIBLE = 1e-10;

    private NumberText() {}

    /** With every digit that it takes to read the number back, and no exponent. */
    public static String exact(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    /** Six digits at most. */
    public static String plain(double value) {
        return plain(value, 6);
    }

    /** So many significant digits at most; nothing for NaN. */
    public static String plain(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "" : value > 0 ? "∞" : "-∞";
        }
        BigDecimal rounded =
                BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
        int exponent = exponent(rounded);
        return rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + suffix(exponent);
    }

    /** An amount of memory or disk, as "12 MiB" or "3.4 GiB". */
    public static String bytes(long bytes) {
        return bytes < 1L << 30
                ? Math.max(1, Math.round(bytes / 0x1p20)) + " MiB"
                : bytes < 1L << 40
                        ? String.format(Locale.ROOT, "%.1f GiB", bytes / 0x1p30)
                        : String.format(Locale.ROOT, "%.1f TiB", bytes / 0x1p40);
    }

    /** As {@link #withError}. An unknown error is 1.23(?), and an unknown value is nothing. */
    public static String of(Estimate estimate) {
        if (!Double.isFinite(estimate.value())) {
            return "";
        }
        OptionalDouble error = estimate.error();
        return error.isPresent()
                ? withError(estimate.value(), error.getAsDouble())
                : plain(estimate.value(), 4) + "(?)";
    }

    /** Two digits of the error: 1.234(56), 12.3(1.4), 1230(450) or 1.23(45)e-7. */
    public static String withError(double value, double error) {
        if (error <= NEGLIGIBLE * Math.abs(value)) {
            return plain(value);
        }
        BigDecimal spread = BigDecimal.valueOf(error).round(ERROR_DIGITS);
        int decimals = spread.scale() + ERROR_DIGITS.getPrecision() - spread.precision();
        BigDecimal centre = BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN);
        int exponent = exponent(centre.abs().max(spread));
        spread = spread.setScale(decimals, RoundingMode.UNNECESSARY).scaleByPowerOfTen(-exponent);
        String digits =
                spread.compareTo(BigDecimal.ONE) < 0 ? spread.unscaledValue().toString() : spread.toPlainString();
        return centre.scaleByPowerOfTen(-exponent).toPlainString() + "(" + digits + ")" + suffix(exponent);
    }

    /** The power of ten to take out, which is 0 for numbers of ordinary size. */
    private static int exponent(BigDecimal number) {
        int leading = number.precision() - number.scale() - 1;
        return leading < -4 || leading > 6 ? leading : 0;
    }

    private static String suffix(int exponent) {
        return exponent == 0 ? "" : "e" + exponent;
    }
}
