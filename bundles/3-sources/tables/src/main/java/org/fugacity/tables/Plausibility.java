package org.fugacity.tables;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.fugacity.numerics.Powers;
import org.fugacity.numerics.curve.Point;
import org.fugacity.text.NumberText;
import org.fugacity.text.table.Heading;
import org.fugacity.text.table.Row;

/** Refuses numbers that cannot be what their headings say: those in another unit, at a density, or of several lines. */
final class Plausibility {
    private static final double ERRORS = 3;
    private static final String IN_POWERS_OF_T =
            "Give it in powers of T, or put its unit into the heading, as in p[MeV/fm^3]; the setting 'columns' can do so.";

    /** The ideal gas of gluons and three flavours has p/T^4 = 5.2, and the coarsest lattices twice that. */
    private static final double HIGHEST_PRESSURE = 15;

    /** Free quarks have 1 at most. */
    private static final double HIGHEST_SUSCEPTIBILITY = 10;

    /** What noise without a stated error may make of a quantity that is positive. */
    private static final double LOWEST_POSITIVE = -0.1;

    /** A smaller density or odd cumulant is the rounding of zero. */
    private static final double ZERO = 1e-9;

    /** In ln T. Over a wider one the trapezoid rule says little. */
    private static final double WIDEST_STEP = 0.2;

    /** Such a column tells simulations apart whatever the order of the rows. */
    private static final Pattern OF_SIMULATION =
            Pattern.compile("mpi(on)?|pionmass|lt|tl|aspect.*|collab.*|scale|volume");

    private Plausibility() {}

    static boolean vanishes(Stated stated) {
        return Math.abs(stated.value()) <= ERRORS * stated.error().orElse(0) + ZERO;
    }

    /** Refuses a value that no matter of quarks and gluons has. */
    static void refuseUnphysical(Stated stated) {
        Optional<Powers> susceptibility = stated.quantity()
                .term()
                .filter(term -> !term.interaction() && term.powers().order() == 2)
                .map(Term::powers);
        String name = stated.quantity().name();
        double highest = switch (name) {
            case "pressure" -> HIGHEST_PRESSURE;
            case "interaction", "energy" -> 3 * HIGHEST_PRESSURE;
            case "entropy" -> 4 * HIGHEST_PRESSURE;
            default -> susceptibility.isPresent() ? HIGHEST_SUSCEPTIBILITY : Double.MAX_VALUE;
        };
        boolean positive = List.of("pressure", "energy", "entropy").contains(name)
                || susceptibility
                        .filter(powers -> powers.exponents().contains(2))
                        .isPresent();
        double slack = ERRORS * stated.error().orElse(0);
        boolean tooLarge = !(Math.abs(stated.value()) <= highest + Math.min(slack, highest));
        if (tooLarge || (positive && stated.value() + slack < LOWEST_POSITIVE)) {
            throw stated.row()
                    .problem(
                            stated.quantity() + " is " + NumberText.plain(stated.value(), 4)
                                    + ", which no matter can have: "
                                    + (tooLarge ? "it is far beyond the ideal gas." : "it must be positive."),
                            tooLarge ? IN_POWERS_OF_T : "Check the sign, and what the column holds.");
        }
    }

    /**
     * Refuses a pressure that is not divided by T^4, though it is small enough. Such a one rises with ln T by I + 4p,
     * and p/T^4 by I alone.
     */
    static void refuseDimensionful(Collection<Point> points, Row first) {
        List<Point> rows = points.stream()
                .filter(point -> point.value().isKnown() && point.slope().isKnown())
                .toList();
        double rise = 0;
        double ofInteraction = 0;
        double ofPressure = 0;
        for (int i = 1; i < rows.size(); i++) {
            Point below = rows.get(i - 1);
            Point above = rows.get(i);
            double step = above.x() - below.x();
            if (step < WIDEST_STEP) {
                rise += above.value().value() - below.value().value();
                ofPressure += step * (above.value().value() + below.value().value()) / 2;
                ofInteraction += step * (above.slope().value() + below.slope().value()) / 2;
            }
        }
        if (rows.size() > 2
                && rise > 1.8 * ofInteraction
                && Math.abs(rise / (ofInteraction + 4 * ofPressure) - 1) < 0.1) {
            throw first.problem("the pressure rises with the temperature as p does, and not as p/T^4.", IN_POWERS_OF_T);
        }
    }

    static void refuseDensities(List<Stated> numbers, String remedy) {
        for (Stated stated : numbers) {
            if (stated.quantity().isDensity() && !vanishes(stated)) {
                throw stated.row()
                        .problem(
                                "this row is not at zero chemical potential, since its " + stated.quantity() + " is "
                                        + NumberText.plain(stated.value(), 4) + ".",
                                remedy);
            }
        }
    }

    /** Refuses a column that is not read, and by which the rows fall into series over the same temperatures. */
    static void refuseHiddenLines(TableFile file, List<Row> all) {
        List<Row> rows = all.stream()
                .filter(row -> !row.isBlank(Keys.TEMPERATURE) && !row.has(Keys.ENSEMBLE))
                .toList();
        for (String column : file.leftOut(quantity -> true)) {
            int changes = 0;
            int restarts = 0;
            for (int i = 1; i < rows.size(); i++) {
                Row before = rows.get(i - 1);
                Row row = rows.get(i);
                if (!row.text(column).equals(before.text(column))
                        && file.keys().setup(row).equals(file.keys().setup(before))) {
                    changes++;
                    double direction = file.temperature(rows.get(1)) - file.temperature(rows.get(0));
                    restarts += direction * (file.temperature(row) - file.temperature(before)) <= 0 ? 1 : 0;
                }
            }
            long values = rows.stream().map(row -> row.text(column)).distinct().count();
            boolean inBlocks = changes == values - 1 && restarts == changes;
            boolean named = OF_SIMULATION.matcher(Heading.of(column).stem()).matches();
            if (changes > 0 && 2 * values <= rows.size() && (inBlocks || named)) {
                throw rows.get(0)
                        .problem(
                                "the column " + column + " sorts the rows into " + values + " series.",
                                "Keep them apart with 'columns: {\"" + column
                                        + "\": line}', or with Nt in place of line."
                                        + " If they are one series, name the column " + Renaming.IGNORE + ".");
            }
        }
    }
}
