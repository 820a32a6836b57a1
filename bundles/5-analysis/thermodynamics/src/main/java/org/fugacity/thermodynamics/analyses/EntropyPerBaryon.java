package org.fugacity.thermodynamics.analyses;

import java.util.List;
import java.util.stream.DoubleStream;
import org.fugacity.api.Cell;
import org.fugacity.thermodynamics.state.Target;

/** A value of s/n_B in a setting. It may be infinite, which is zero density. */
public record EntropyPerBaryon(double value) {
    static final String DEFAULT = "[30, 45, 300]";
    static final String HELP = "s/n_B of each isentrope; inf, which is zero density, is always added";

    public EntropyPerBaryon {
        if (!(value > 0)) {
            throw new IllegalArgumentException("expected a positive number or inf, not " + Cell.of(value));
        }
    }

    public static EntropyPerBaryon parse(String text) {
        return new EntropyPerBaryon(
                text.strip().matches("(?i)\\+?(\\.?inf|infinity|infinite)")
                        ? Double.POSITIVE_INFINITY
                        : SettingChecks.number(text, "inf"));
    }

    static List<Target> targets(List<EntropyPerBaryon> values, double limit) {
        return DoubleStream.concat(
                        values.stream().mapToDouble(EntropyPerBaryon::value), DoubleStream.of(Double.POSITIVE_INFINITY))
                .distinct()
                .mapToObj(value -> Target.isentrope(value, limit))
                .toList();
    }

    @Override
    public String toString() {
        return Cell.of(value).toString();
    }
}
