package org.fugacity.free.quarks;

import java.util.ArrayList;
import java.util.List;
import org.fugacity.lattice.Team;

/** The momenta along one direction, with those of equal sin^2 p folded into one. The weights add up to 1. */
record Momenta(List<Mode> modes) {
    record Mode(double momentum, double sin2, double weight) {}

    /** Visits sin^2 of three spatial momenta. */
    @FunctionalInterface
    interface Visitor {
        void visit(double x, double y, double z, double weight);
    }

    static Momenta periodic(int extent) {
        return folded(extent, 0);
    }

    static Momenta antiperiodic(int extent) {
        return folded(extent, 1);
    }

    /** p = pi k/extent; sin^2 p has the period pi and is even about pi/2. */
    private static Momenta folded(int extent, int first) {
        var modes = new ArrayList<Mode>();
        for (int k = first; 2 * k <= extent; k += 2) {
            double p = Math.PI * k / extent;
            double copies = k == 0 || 2 * k == extent ? 2 : 4;
            modes.add(new Mode(p, Math.sin(p) * Math.sin(p), copies / extent));
        }
        return new Momenta(List.copyOf(modes));
    }

    /** Visits a box. In a cube, one momentum stands for all its permutations. */
    static void visit(Momenta alongX, Momenta alongY, Momenta alongZ, Visitor visitor) {
        boolean cube = alongX.equals(alongY) && alongY.equals(alongZ);
        for (int i = 0; i < alongX.modes.size(); i++) {
            Team.stopIfInterrupted();
            for (int j = cube ? i : 0; j < alongY.modes.size(); j++) {
                for (int k = cube ? j : 0; k < alongZ.modes.size(); k++) {
                    Mode x = alongX.modes.get(i);
                    Mode y = alongY.modes.get(j);
                    Mode z = alongZ.modes.get(k);
                    int permutations = !cube || i == k ? 1 : i == j || j == k ? 3 : 6;
                    visitor.visit(x.sin2, y.sin2, z.sin2, permutations * x.weight * y.weight * z.weight);
                }
            }
        }
    }
}
