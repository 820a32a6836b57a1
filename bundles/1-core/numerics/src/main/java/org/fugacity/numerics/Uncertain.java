package org.fugacity.numerics;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A number as a user gives it, with an error that is zero if none was given. */
public record Uncertain(double value, double error) {
    private static final Pattern FORM =
            Pattern.compile("([-+]?(?:\\d+\\.?\\d*|\\.\\d+))(?:\\((\\d+\\.?\\d*)\\))?(?:[eE]([-+]?\\d{1,3}))?");

    public Uncertain {
        if (!Double.isFinite(value) || !Double.isFinite(error) || error < 0) {
            throw new IllegalArgumentException(
                    "expected a finite value and an error of zero or more, not " + value + " and " + error);
        }
    }

    public static Uncertain exact(double value) {
        return new Uncertain(value, 0);
    }

    /** Reads 0.9, 1.234(56), 12.3(1.4) or 1.2(3)e-4. An error without a point counts in the value's last digits. */
    public static Uncertain parse(String text) {
        Matcher parts = FORM.matcher(text.strip());
        if (!parts.matches()) {
            throw new IllegalArgumentException("expected a number such as 0.9 or 0.9(1), not '" + text + "'");
        }
        var value = new BigDecimal(parts.group(1));
        String digits = Objects.requireNonNullElse(parts.group(2), "0");
        BigDecimal error = new BigDecimal(digits).movePointLeft(digits.contains(".") ? 0 : value.scale());
        int exponent = Integer.parseInt(Objects.requireNonNullElse(parts.group(3), "0"));
        return new Uncertain(
                value.scaleByPowerOfTen(exponent).doubleValue(),
                error.scaleByPowerOfTen(exponent).doubleValue());
    }

    /** A form that {@link #parse} reads back exactly. */
    @Override
    public String toString() {
        if (error == 0) {
            return Double.toString(value);
        }
        String digits = BigDecimal.valueOf(error).toPlainString();
        return BigDecimal.valueOf(value).toPlainString() + "(" + digits + (digits.contains(".") ? ")" : ".0)");
    }
}
