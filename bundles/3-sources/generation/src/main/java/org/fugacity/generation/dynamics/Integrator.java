package org.fugacity.generation.dynamics;

import java.util.Arrays;
import java.util.List;

/**
 * Nested steps (Sexton and Weingarten): each drift of the quarks' level is a whole step of the gauge action's. Kicks
 * that meet at the same links are made as one.
 *
 * <p>All quark terms share a level. The light ones have the smallest forces, but those change fastest and limit the
 * step; and the heavy ones cost little more than the chain rule, which all share.
 */
final class Integrator {
    private static final int QUARKS = 0;
    private static final int GAUGE = 1;

    private final Dynamics dynamics;
    private final Couplings couplings;
    private final Scheme scheme;
    private final List<QuarkTerm> terms;

    /** For each level, the time of the kick that is still owed at the present links. */
    private final double[] owed = new double[2];

    Integrator(Dynamics dynamics, Couplings couplings, Scheme scheme, List<QuarkTerm> terms) {
        this.dynamics = dynamics;
        this.couplings = couplings;
        this.scheme = scheme;
        this.terms = terms;
    }

    void integrate(double length, int steps) {
        for (int i = 0; i < steps; i++) {
            step(QUARKS, length / steps);
        }
        settle();
    }

    private void step(int level, double h) {
        if (level > GAUGE) {
            settle();
            dynamics.drift(h);
            return;
        }
        owed[level] += scheme.endKick * h;
        step(level + 1, h / 2);
        double middle = (1 - 2 * scheme.endKick) * h;
        if (scheme.slide == 0) {
            owed[level] += middle;
        } else {
            dynamics.kickDisplaced(kick(level, middle), kick(level, scheme.slide * h * h));
        }
        step(level + 1, h / 2);
        owed[level] += scheme.endKick * h;
    }

    private Kick kick(int level, double time) {
        return new Kick(couplings, level == GAUGE ? time : 0, level == QUARKS ? time : 0, terms);
    }

    private void settle() {
        dynamics.kick(new Kick(couplings, owed[GAUGE], owed[QUARKS], terms));
        Arrays.fill(owed, 0);
    }
}
