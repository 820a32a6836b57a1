package org.fugacity.generation.dynamics;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.fugacity.api.ensemble.Masses;
import org.fugacity.generation.rational.InverseRoots;
import org.fugacity.generation.rational.PartialFractions;
import org.fugacity.generation.rational.Rational;

/**
 * A factor det f(Q) of the quarks' weight, as the action phi^+ f(Q)^-1 phi.
 *
 * @param heatBath f^(1/2), which makes phi from normal noise
 * @param action 1/f, for the Metropolis step
 * @param force 1/f with few poles, for the molecular dynamics, where an error costs only acceptance
 */
record Pseudofermion(Rational heatBath, PartialFractions action, PartialFractions force) {
    /** The relative error of the heat bath and the action. */
    static final double ACCURACY = 1e-10;

    private static final double FORCE_ACCURACY = 1e-4;

    /** The mass that preconditions the strange quark as that does the light ones (Hasenbusch), unless it is itself heavy. */
    private static final double REGULATOR = 0.6;

    /**
     * Splits det(Q + light^2)^(1/2) det(Q + heavy^2)^(1/4) into ratios of neighbouring masses, lightest first, and one
     * plain power at the last, which is valid for eigenvalues of Q up to the ceiling. The ratios are valid for any.
     */
    static List<Pseudofermion> of(Masses masses, double ceiling) {
        var eighths = new TreeMap<Double, Integer>();
        masses.quarks().forEach(quark -> eighths.merge(quark.mass(), 2 * quark.flavours(), Integer::sum));
        if (eighths.lastKey() < REGULATOR / 1.5) {
            eighths.put(REGULATOR, 0);
        }
        var factors = new ArrayList<Pseudofermion>();
        int power = 0;
        for (var entry : eighths.entrySet()) {
            power += entry.getValue();
            double a = entry.getKey() * entry.getKey();
            Double next = eighths.higherKey(entry.getKey());
            factors.add(
                    next == null
                            ? of(power, a / (a + ceiling), r -> r.ofShifted(a, a + ceiling))
                            : of(power, a / (next * next), r -> r.ofRatio(a, next * next)));
        }
        return factors;
    }

    /** f = y^(eighths/8), for a variable y of Q that runs from low to 1. */
    private static Pseudofermion of(int eighths, double low, UnaryOperator<Rational> ofQ) {
        return new Pseudofermion(
                ofQ.apply(InverseRoots.approximate(eighths / 2, low, ACCURACY)).inverse(),
                ofQ.apply(InverseRoots.approximate(eighths, low, ACCURACY)).partialFractions(),
                ofQ.apply(InverseRoots.approximate(eighths, low, FORCE_ACCURACY))
                        .partialFractions());
    }
}
