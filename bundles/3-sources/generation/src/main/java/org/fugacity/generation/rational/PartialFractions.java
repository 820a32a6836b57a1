package org.fugacity.generation.rational;

import java.util.Comparator;
import java.util.List;

/** r(x) = constant + sum of residue/(x + shift), the shifts positive and rising. */
public record PartialFractions(double constant, List<Pole> poles) {
    public PartialFractions {
        poles = poles.stream().sorted(Comparator.comparingDouble(Pole::shift)).toList();
    }

    /** residue/(x + shift). */
    public static PartialFractions ofPole(double residue, double shift) {
        return new PartialFractions(0, List.of(new Pole(residue, shift)));
    }

    public double[] shifts() {
        return poles.stream().mapToDouble(Pole::shift).toArray();
    }

    /** One term. */
    public record Pole(double residue, double shift) {
        /** The size of the term at x = 0. */
        public double largest() {
            return Math.abs(residue) / shift;
        }
    }
}
