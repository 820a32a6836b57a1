package org.fugacity.cli;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers as physicists write them. */
final class NumberText {
    private static final MathContext VALUE_DIGITS = new MathContext(7);
    private static final MathContext ERROR_DIGITS = new MathContext(2);

    /** An error below this share of its value is rounding, and is not shown. */
    private static final double NEGLIGIBLE = 1e-10;

    private NumberText() {}

    /** Seven digits at most. */
    static String plain(double value) {
        BigDecimal rounded = BigDecimal.valueOf(value).round(VALUE_DIGITS).stripTrailingZeros();
        int exponent = exponent(rounded);
        return rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + suffix(exponent);
    }

    /** Two digits of the error: 1.234(56), 12.3(1.4), 1230(450) or 1.23(45)e-7. */
    static String withError(double value, double error) {
        if (error < NEGLIGIBLE * Math.abs(value)) {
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
