package org.fugacity.thermodynamics.analyses;

import java.util.List;
import org.fugacity.api.Cell;
import org.fugacity.api.Require;
import org.fugacity.api.SettingException;
import org.fugacity.lines.Grid;
import org.fugacity.text.Numbers;

/** The checks that the analyses' settings share. */
final class SettingChecks {
    /** No truncated series means anything at such a mu/T; a larger one was probably given in MeV. */
    static final double MAX_POTENTIAL = 20;

    private SettingChecks() {}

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
        if (values.isEmpty() || values.size() > Grid.MAX_POINTS) {
            throw new SettingException(key, "has " + values.size() + " values", "Give 1 to " + Grid.MAX_POINTS + ".");
        }
        return List.copyOf(values);
    }

    /** A plain number, where the word is the only other thing allowed. */
    static double number(String text, String word) {
        return Numbers.real(text)
                .orElseThrow(
                        () -> new IllegalArgumentException("expected a number or " + word + ", not '" + text + "'"));
    }
}
