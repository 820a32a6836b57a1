package org.fugacity.generation.dynamics;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import org.fugacity.api.ensemble.Quark;
import org.fugacity.generation.rational.InverseRoots;
import org.fugacity.generation.rational.PartialFractions;
import org.fugacity.generation.rational.Rational;

/**
 * A factor det f(Q) of the quarks' weight, as the action phi^+ f(Q)^-1 phi. It is a power of (Q + mass^2)/(Q + next^2),
 * or, for the last factor, of (Q + mass^2)/next^2, where next^2 is above the eigenvalues of that numerator.
 */
final class Pseudofermion {
    /** The relative error of the heat bath and the action. */
    static final double ACCURACY = 1e-10;

    /**
     * The largest ratio of neighbouring masses (Hasenbusch). The energy error comes from low modes that pass quickly
     * through the scale of the mass, and falls steeply with this ratio; the solves' cost is a geometric series in it.
     */
    private static final double RATIO = 2.5;

    /** Above this mass the spectrum has no small scale left. */
    private static final double HEAVIEST = 0.8;

    final double mass;
    final double next;
    final double theta;
    /** f^(1/2), which makes phi from normal noise. */
    final PartialFractions heatBath;
    /** 1/f, for the Metropolis step. */
    final PartialFractions action;

    private final int eighths;
    private final boolean last;

    private Pseudofermion(int eighths, double mass, double next, double theta, boolean last) {
        this.theta = theta;
        this.eighths = eighths;
        this.mass = mass;
        this.next = next;
        this.last = last;
        heatBath = inverseOfHeatBath().inverse().partialFractions();
        action = inverse(ACCURACY);
    }

    /**
     * Splits the product of the quarks' det(Q + m^2)^(n_f/4) into a ladder of ratios, lightest first, and one plain
     * power, which is valid for eigenvalues of Q up to the ceiling. The ratios are valid for any. Quarks that differ in
     * theta share no Q, and have a ladder each.
     */
    static List<Pseudofermion> ladder(List<Quark> quarks, double ceiling) {
        return quarks.stream()
                .map(Quark::theta)
                .distinct()
                .flatMap(theta -> ladder(quarks, theta, ceiling).stream())
                .toList();
    }

    private static List<Pseudofermion> ladder(List<Quark> quarks, double theta, double ceiling) {
        var added = new TreeMap<Double, Integer>();
        quarks.stream()
                .filter(quark -> quark.theta() == theta)
                .forEach(quark -> added.merge(quark.mass(), 2 * quark.flavours(), Integer::sum));
        if (added.lastKey() < HEAVIEST / 1.5) {
            added.put(HEAVIEST, 0);
        }
        var factors = new ArrayList<Pseudofermion>();
        int eighths = 0;
        for (var entry : added.headMap(added.lastKey()).entrySet()) {
            eighths += entry.getValue();
            double mass = entry.getKey();
            double top = added.higherKey(mass);
            for (int rungs = (int) Math.ceil(StrictMath.log(top / mass) / StrictMath.log(RATIO)); rungs > 0; rungs--) {
                double next = rungs == 1 ? top : mass * StrictMath.pow(top / mass, 1.0 / rungs);
                factors.add(new Pseudofermion(eighths, mass, next, theta, false));
                mass = next;
            }
        }
        double mass = added.lastKey();
        factors.add(new Pseudofermion(
                eighths + added.lastEntry().getValue(), mass, Math.sqrt(mass * mass + ceiling), theta, true));
        return factors;
    }

    /** 1/f to a relative accuracy. */
    PartialFractions inverse(double accuracy) {
        return inverseRoot(eighths, accuracy).partialFractions();
    }

    /** f^(-1/2). */
    Rational inverseOfHeatBath() {
        return inverseRoot(eighths / 2, ACCURACY);
    }

    private Rational inverseRoot(int power, double accuracy) {
        double a = mass * mass;
        double b = next * next;
        Rational r = InverseRoots.approximate(power, a / b, accuracy);
        return last ? r.ofShifted(a, b) : r.ofRatio(a, b);
    }
}
