package org.fugacity.pipeline.study;

import java.util.Locale;
import java.util.Optional;
import org.fugacity.api.ensemble.Masses;
import org.fugacity.api.ensemble.Parameters;
import org.fugacity.api.ensemble.Slopes;
import org.fugacity.numerics.Estimate;

/** Along a line of constant physics both bare masses run by one factor, so each one's slope is in proportion to it. */
final class MassSlopes {
    /** A mass this near to the trajectory's is the trajectory's, rounded. */
    private static final double ROUNDED = 0.01;

    /** How far the two d ln m/d ln a may differ, as a ratio. Masses that were tuned by hand keep theirs to a few percent. */
    private static final double WIDEST_RATIO = 1.25;

    private static final double ERRORS = 3;

    private MassSlopes() {}

    /** The trajectory's slopes, for the masses that the ensemble has. */
    static Optional<Slopes> carriedOver(Parameters onLine, Parameters ensemble) {
        if (onLine.masses().isEmpty() || ensemble.masses().isEmpty()) {
            return onLine.slopes();
        }
        Masses from = onLine.masses().get();
        Masses to = ensemble.masses().get();
        return onLine.slopes()
                .map(slopes -> new Slopes(
                        slopes.beta(),
                        scaled(slopes.light(), to.light() / from.light()),
                        scaled(slopes.heavy(), to.heavy() / from.heavy()),
                        slopes.u0()));
    }

    /** What shows that they are the slopes of other masses. A slope of zero holds its parameter fixed on purpose. */
    static Optional<String> mismatch(Parameters given) {
        if (given.masses().isEmpty() || given.slopes().isEmpty()) {
            return Optional.empty();
        }
        Slopes slopes = given.slopes().get();
        double light = slopes.light().value() / given.masses().get().light();
        double heavy = slopes.heavy().value() / given.masses().get().heavy();
        if (slopes.beta().value() >= 0 || light <= 0 || heavy <= 0) {
            return Optional.empty();
        }
        double error = Math.hypot(
                slopes.light().error().orElse(0) / slopes.light().value(),
                slopes.heavy().error().orElse(0) / slopes.heavy().value());
        return Math.abs(Math.log(light / heavy)) <= Math.log(WIDEST_RATIO) + ERRORS * error
                ? Optional.empty()
                : Optional.of(String.format(
                        Locale.ROOT,
                        "by its slopes d ln m/d ln a is %.3g for the light mass and %.3g for the heavy one, but a line of constant physics keeps their ratio",
                        light,
                        heavy));
    }

    private static Estimate scaled(Estimate slope, double factor) {
        return Math.abs(factor - 1) < ROUNDED ? slope : slope.times(factor);
    }
}
