package org.fugacity.lines;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.fugacity.api.InputException;
import org.fugacity.api.Require;
import org.fugacity.api.Setting;
import org.fugacity.api.SettingException;

/** Evenly spaced values in MeV. What is left out is chosen to suit the ensembles. */
public record Grid(
        @Setting("the first value") Optional<Double> from,
        @Setting("the last value, if a step falls on it") Optional<Double> to,
        @Setting("from one value to the next") Optional<Double> step) {
    public static final int MAX_POINTS = 2000;
    public static final Grid AUTOMATIC = new Grid(Optional.empty(), Optional.empty(), Optional.empty());

    private static final double HIGHEST = 1e5;

    public Grid {
        from.ifPresent(value -> Require.within("from", value, 0, HIGHEST));
        to.ifPresent(value -> Require.within("to", value, from.orElse(0.0), HIGHEST));
        step.ifPresent(value -> Require.within("step", value, 0.01, HIGHEST));
        if (to.isPresent() && step.isPresent() && (to.get() - from.orElse(0.0)) / step.get() > MAX_POINTS) {
            throw new SettingException(
                    "step", "makes more than " + MAX_POINTS + " points", "Give a longer step, or a shorter range.");
        }
    }

    /** The values, where the defaults are round numbers within this range, at most so many steps apart. */
    public List<Double> values(double lowest, double highest, int steps) {
        double last = to.orElse(Math.max(highest, from.orElse(highest)));
        double begin = from.orElse(Math.min(lowest, last));
        BigDecimal stride = BigDecimal.valueOf(step.orElseGet(() -> round((last - begin) / steps)));
        BigDecimal rounded = BigDecimal.valueOf(begin)
                .divide(stride, 0, RoundingMode.CEILING)
                .multiply(stride);
        BigDecimal first = from.isPresent() || rounded.doubleValue() > last ? BigDecimal.valueOf(begin) : rounded;
        if ((last - begin) / stride.doubleValue() > MAX_POINTS) {
            throw new InputException(
                    "A step of " + stride + " MeV makes more than " + MAX_POINTS + " points.",
                    "Give a longer step, or 'from' and 'to'.");
        }
        return Stream.iterate(first, value -> value.doubleValue() <= last, value -> value.add(stride))
                .map(BigDecimal::doubleValue)
                .toList();
    }

    /** The least of 1, 2, 5, 10, 20 and so on that is no smaller. */
    private static double round(double step) {
        double decade = Math.pow(10, Math.floor(Math.log10(Math.max(1, step))));
        return DoubleStream.of(1, 2, 5, 10)
                .map(digit -> digit * decade)
                .filter(round -> round >= step)
                .findFirst()
                .orElseThrow();
    }
}
