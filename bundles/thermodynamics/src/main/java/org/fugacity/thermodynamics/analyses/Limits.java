package org.fugacity.thermodynamics.analyses;

import java.math.BigDecimal;
import java.util.List;
import org.fugacity.api.Cell;
import org.fugacity.api.Require;
import org.fugacity.api.SettingException;

/** The checks that the analyses' settings share. */
final class Limits {
    /** No truncated series means anything at such a mu/T; a larger one was probably given in MeV. */
    static final double MAX_POTENTIAL = 20;

    static final int MAX_POINTS = 2000;

    private Limits() {}

    static List<Double> potentials(String key, List<Double> values) {
        List<Double> checked = list(key, values);
        checked.forEach(value -> potential(key, value));
        return checked;
    }

    static void potential(String key, double value) {
        if (!(Math.abs(value) <= MAX_POTENTIAL)) {
            throw new SettingException(
                    key,
                    "is " + Cell.of(value) + ", which is out of range",
                    "Give mu/T, from -20 to 20, not mu in MeV.");
        }
    }

    static void upperLimit(String key, double value) {
        Require.positive(key, value);
        potential(key, value);
    }

    static <T> List<T> list(String key, List<T> values) {
        if (values.isEmpty() || values.size() > MAX_POINTS) {
            throw new SettingException(key, "has " + values.size() + " values", "Give 1 to " + MAX_POINTS + ".");
        }
        return List.copyOf(values);
    }

    /** A plain number, where the word is the only other thing allowed. */
    static double number(String text, String word) {
        try {
            return new BigDecimal(text.strip()).doubleValue();
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException("expected a number or " + word + ", not '" + text + "'", e);
        }
    }
}
