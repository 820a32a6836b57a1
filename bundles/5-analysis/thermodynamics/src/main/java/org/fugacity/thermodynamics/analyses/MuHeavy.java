package org.fugacity.thermodynamics.analyses;

import java.util.OptionalDouble;
import org.fugacity.api.Cell;
import org.fugacity.thermodynamics.state.Conditions;

/**
 * The setting {@code mu-heavy}.
 *
 * @param fixed mu_h/T; empty where it is tuned to n_s = 0
 */
public record MuHeavy(OptionalDouble fixed) {
    public static MuHeavy parse(String text) {
        if (text.strip().equalsIgnoreCase("neutral")) {
            return new MuHeavy(OptionalDouble.empty());
        }
        return new MuHeavy(OptionalDouble.of(SettingChecks.number(text, "neutral")));
    }

    Conditions conditions() {
        return fixed.isPresent() ? Conditions.heavyAt(fixed.getAsDouble()) : Conditions.NEUTRAL;
    }

    @Override
    public String toString() {
        return fixed.isPresent() ? Cell.of(fixed).toString() : "neutral";
    }
}
