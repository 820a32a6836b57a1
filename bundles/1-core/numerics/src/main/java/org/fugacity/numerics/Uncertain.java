package org.fugacity.numerics;

import java.math.BigDecimal;

/** A number as a user gives it, with an error that is zero if none was given. */
public record Uncertain(double value, double error) {
    public Uncertain {
        if (!Double.isFinite(value) || !Double.isFinite(error) || error < 0) {
            throw new IllegalArgumentException(
                    "expected a finite value and an error of zero or more, not " + value + " and " + error);
        }
    }

    public static Uncertain exact(double value) {
        return new Uncertain(value, 0);
    }

    /** A form that reads back exactly. */
    @Override
    public String toString() {
        if (error == 0) {
            return Double.toString(value);
        }
        String digits = BigDecimal.valueOf(error).toPlainString();
        return BigDecimal.valueOf(value).toPlainString() + "(" + digits + (digits.contains(".") ? ")" : ".0)");
    }
}
