package org.fugacity.report.data;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import org.fugacity.api.ensemble.Estimate;

/** Numbers for people to read. */
public final class Digits {
    private Digits() {}

    /** So many significant digits at most; nothing for NaN. */
    public static String of(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "" : value > 0 ? "∞" : "−∞";
        }
        BigDecimal rounded =
                BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
        String text = value != 0 && Math.abs(value) < 1e-4
                ? String.format(Locale.ROOT, "%." + (rounded.precision() - 1) + "e", rounded)
                : rounded.toPlainString();
        return text.replace('-', '−');
    }

    /** As a user would have typed it. */
    public static String of(double value) {
        return of(value, 6);
    }

    /** With two digits of its error in brackets, as in 1.234(56). */
    public static String of(Estimate estimate) {
        double error = estimate.error().orElse(0);
        if (!(error > 1e-12 * Math.abs(estimate.value()))) {
            return of(estimate.value());
        }
        BigDecimal shown = BigDecimal.valueOf(error).round(new MathContext(2));
        int decimals = Math.max(0, shown.scale() + 2 - shown.precision());
        BigDecimal value = BigDecimal.valueOf(estimate.value()).setScale(decimals, RoundingMode.HALF_EVEN);
        shown = shown.setScale(decimals, RoundingMode.HALF_EVEN);
        return value.toPlainString().replace('-', '−') + "("
                + (shown.compareTo(BigDecimal.ONE) < 0 ? shown.unscaledValue().toString() : shown.toPlainString())
                + ")";
    }

    /** Such as "1 ensemble" and "13 ensembles". */
    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
