package org.fugacity.thermodynamics.matter;

import java.util.OptionalDouble;

/**
 * What fixes the other potentials when the first is given. The potentials are (mu_l, unused, mu_h) or (mu_B, mu_Q, mu_S).
 *
 * @param charges whether they are the latter
 * @param strange the third potential; empty where n_s = 0 fixes it
 * @param chargePerBaryon n_Q/n_B, which fixes the second; empty where that is zero
 */
public record Conditions(boolean charges, OptionalDouble strange, OptionalDouble chargePerBaryon) {
    /** The paper's: n_s = 0. */
    public static final Conditions NEUTRAL = new Conditions(false, OptionalDouble.empty(), OptionalDouble.empty());

    /** mu_Q = mu_S = 0. */
    public static final Conditions BARYON_ONLY = new Conditions(true, OptionalDouble.of(0), OptionalDouble.empty());

    /** n_Q/n_B of strangeness-neutral matter at mu_u = mu_d. */
    public static final double SYMMETRIC = 0.5;

    public static Conditions heavyAt(double muHeavy) {
        return new Conditions(false, OptionalDouble.of(muHeavy), OptionalDouble.empty());
    }

    /** n_S = 0 and this n_Q/n_B. Isospin symmetry makes mu_Q vanish at one half. */
    public static Conditions collision(double chargePerBaryon) {
        return new Conditions(
                true,
                OptionalDouble.empty(),
                chargePerBaryon == SYMMETRIC ? OptionalDouble.empty() : OptionalDouble.of(chargePerBaryon));
    }

    /** n_Q/n_B, if these conditions fix it. */
    public OptionalDouble chargeRatio() {
        return neutral() ? OptionalDouble.of(chargePerBaryon.orElse(SYMMETRIC)) : OptionalDouble.empty();
    }

    boolean neutral() {
        return strange.isEmpty();
    }

    /** The first potential at which each light quark has mu/T = 1. */
    double unit() {
        return charges ? 3 : 1;
    }

    /** n_B from the densities that belong to the three potentials. */
    double baryons(double[] densities) {
        return charges ? densities[0] : (densities[0] + densities[2]) / 3;
    }

    /** The indices of the potentials that move along a line. */
    int[] moving() {
        if (!neutral()) {
            return new int[] {0};
        }
        return chargePerBaryon.isPresent() ? new int[] {0, 1, 2} : new int[] {0, 2};
    }

    /** n_Q - r n_B, which is to vanish; or its derivative, given a row of the Hessian. */
    double chargeExcess(double[] densities) {
        return chargePerBaryon.isPresent() ? densities[1] - chargePerBaryon.getAsDouble() * densities[0] : 0;
    }

    /** n_s, likewise. */
    double strangeExcess(double[] densities) {
        return neutral() ? densities[2] : 0;
    }
}
