package org.fugacity.thermodynamics.state;

import java.util.OptionalDouble;
import org.fugacity.lines.Constraint;
import org.fugacity.numerics.Basis;

/**
 * What fixes the other two potentials when the first is given. They are (mu_l, unused, mu_h) or (mu_B, mu_Q, mu_S).
 *
 * @param charge the second potential; empty where it is tuned, or is zero and takes no part
 * @param strange the third potential; empty where n_s = 0 fixes it
 * @param chargePerBaryon n_Q/n_B, where that fixes the second
 */
public record Conditions(Basis basis, OptionalDouble charge, OptionalDouble strange, OptionalDouble chargePerBaryon) {
    private static final OptionalDouble NONE = OptionalDouble.empty();

    /** The paper's: n_s = 0. */
    public static final Conditions NEUTRAL = new Conditions(Basis.LIGHT_HEAVY, NONE, NONE, NONE);

    /** mu_Q = mu_S = 0, also as the matter expands. */
    public static final Conditions BARYON_ONLY = new Conditions(Basis.CHARGES, NONE, OptionalDouble.of(0), NONE);

    public static Conditions heavyAt(double muHeavy) {
        return new Conditions(Basis.LIGHT_HEAVY, NONE, OptionalDouble.of(muHeavy), NONE);
    }

    /** These mu_Q/T and mu_S/T, in matter that conserves all three charges as it expands. */
    public static Conditions at(double muCharge, double muStrangeness) {
        return new Conditions(Basis.CHARGES, OptionalDouble.of(muCharge), OptionalDouble.of(muStrangeness), NONE);
    }

    /** n_S = 0 and this n_Q/n_B. Isospin symmetry makes mu_Q vanish at one half. */
    public static Conditions collision(double chargePerBaryon) {
        return new Conditions(
                Basis.CHARGES,
                NONE,
                NONE,
                chargePerBaryon == Constraint.SYMMETRIC ? NONE : OptionalDouble.of(chargePerBaryon));
    }

    public static Conditions of(Constraint constraint, double chargePerBaryon) {
        return constraint == Constraint.COLLISION ? collision(chargePerBaryon) : BARYON_ONLY;
    }

    /** n_Q/n_B, if these conditions fix it. */
    public OptionalDouble chargeRatio() {
        return neutral() ? OptionalDouble.of(chargePerBaryon.orElse(Constraint.SYMMETRIC)) : NONE;
    }

    boolean neutral() {
        return strange.isEmpty();
    }

    /** The potentials where the first is zero. */
    double[] start() {
        return new double[] {0, charge.orElse(0), strange.orElse(0)};
    }

    /** The first potential at which each light quark has mu/T = 1. */
    double unit() {
        return basis == Basis.CHARGES ? 3 : 1;
    }

    /** n_B from the densities that belong to the three potentials. */
    double baryons(double[] densities) {
        return basis == Basis.CHARGES ? densities[0] : (densities[0] + densities[2]) / 3;
    }

    /** The indices of the potentials that move along an isentrope. */
    int[] moving() {
        if (chargePerBaryon.isPresent() || charge.isPresent()) {
            return new int[] {0, 1, 2};
        }
        return neutral() ? new int[] {0, 2} : new int[] {0};
    }

    /** n_Q - r n_B, which is to vanish; or its derivative, given that of the densities. */
    double chargeExcess(double[] densities) {
        return chargePerBaryon.isPresent() ? densities[1] - chargePerBaryon.getAsDouble() * densities[0] : 0;
    }

    /** n_s, likewise. */
    double strangeExcess(double[] densities) {
        return neutral() ? densities[2] : 0;
    }
}
