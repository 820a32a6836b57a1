package org.fugacity.recorded;

import java.util.List;
import org.fugacity.lattice.Lattice;

/**
 * How far apart two groups of one ensemble can lie.
 *
 * @param usual the width that one configuration's value is expected to have; 0 if nothing is expected
 */
record JumpScale(double usual) {
    /** The plaquette's width times sqrt(sites): about the root of a sixth of dP/d beta, which varies little. */
    private static final double PLAQUETTE_WIDTH = 0.13;

    /** The usual width counts as much as so many configurations. */
    private static final int WEIGHT_OF_USUAL = 8;

    /** Beyond so many usual widths, a width is not the usual one. Below the least, a chain has merely not moved. */
    private static final double WIDEST = 2;

    private static final double LEAST = 0.3;

    /** In widths: what a slow mode can do, and what chance adds for each unit of {@link Jump#spread}. */
    private static final double SLOW = 3.6;

    private static final double CHANCE = 2.5;

    /** In widths: the least empty interval, and the least distance of the means across it. */
    private static final double EMPTY = 3.2;

    private static final double ACROSS = 5.2;

    /** Where the width is known from the data alone, everything must be so much further apart. */
    private static final double CAUTION = 2;

    private static final int FEWEST_DEGREES = 4;
    private static final int FEWEST_IN_A_GROUP = 3;

    static JumpScale ofPlaquette(Lattice lattice) {
        return new JumpScale(PLAQUETTE_WIDTH / Math.sqrt(lattice.volume()));
    }

    /** From the scatter within these groups. */
    Widths of(List<List<Jump.Point>> groups) {
        int freedom = groups.stream().mapToInt(group -> group.size() - 1).sum();
        double squares = 0;
        for (List<Jump.Point> group : groups) {
            double mean = Jump.mean(group);
            squares += group.stream()
                    .mapToDouble(point -> Math.pow(point.value() - mean, 2))
                    .sum();
        }
        double seen = Math.sqrt(squares / Math.max(1, freedom));
        double width = Double.POSITIVE_INFINITY;
        if (freedom >= FEWEST_DEGREES && Math.max(seen, usual) > 0) {
            width = CAUTION * Math.max(seen, LEAST * usual) * (1 + 2.0 / freedom);
        }
        if (usual > 0 && seen <= WIDEST * usual) {
            double pooled = Math.sqrt((squares + WEIGHT_OF_USUAL * usual * usual) / (freedom + WEIGHT_OF_USUAL));
            width = Math.min(width, Math.max(pooled, freedom < FEWEST_DEGREES ? WIDEST * usual / Math.sqrt(2) : usual));
        }
        return new Widths(width);
    }

    /** The width by which two groups are judged. */
    record Widths(double width) {
        boolean separates(Jump jump) {
            return jump.smaller().size() >= FEWEST_IN_A_GROUP
                    && jump.height() > (SLOW + CHANCE * jump.spread()) * width;
        }

        /** For groups that are sorted by value. One or two may be a heavy tail, unless the gap is wider than all the rest. */
        boolean leavesEmpty(Jump jump) {
            List<Jump.Point> rest = jump.larger();
            double range = rest.get(rest.size() - 1).value() - rest.get(0).value();
            return jump.step() > EMPTY * width
                    && jump.height() > ACROSS * width
                    && (jump.smaller().size() >= FEWEST_IN_A_GROUP || jump.step() > range);
        }
    }
}
