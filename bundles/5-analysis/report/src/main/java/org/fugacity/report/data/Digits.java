package org.fugacity.report.data;

import org.fugacity.numerics.Estimate;
import org.fugacity.text.NumberText;

/** {@link NumberText} with the minus sign of print. */
public final class Digits {
    private Digits() {}

    public static String of(double value, int digits) {
        return NumberText.plain(value, digits).replace('-', '−');
    }

    public static String of(double value) {
        return of(value, 6);
    }

    public static String of(Estimate estimate) {
        return NumberText.of(estimate).replace('-', '−');
    }

    /** Such as "1 ensemble" and "13 ensembles". */
    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
