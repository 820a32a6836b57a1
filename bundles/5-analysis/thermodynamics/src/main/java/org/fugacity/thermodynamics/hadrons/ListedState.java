package org.fugacity.thermodynamics.hadrons;

import org.fugacity.text.table.Row;

/**
 * A hadron as a list gives it.
 *
 * @param name unique in its list if it holds a Monte Carlo number
 * @param heavyFlavour whether it has charm or bottom, and so an antiparticle even without B, Q or S
 */
record ListedState(Row row, String name, Hadron hadron, boolean heavyFlavour) {
    /** Lists give a state and its antiparticle, or a state twice, masses that differ by less than this share. */
    private static final double SAME_MASS = 0.01;

    boolean isOwnAntiparticle() {
        return !heavyFlavour && hadron.charges().equals(hadron.charges().conjugate());
    }

    ListedState antiparticle() {
        return new ListedState(
                row,
                "anti-" + name,
                new Hadron(hadron.mass(), hadron.states(), hadron.charges().conjugate()),
                heavyFlavour);
    }

    /** Whether both have the same charges, spin and mass. */
    boolean isLike(ListedState other) {
        return hadron.charges().equals(other.hadron.charges())
                && hadron.states() == other.hadron.states()
                && Math.abs(hadron.mass() / other.hadron.mass() - 1) < SAME_MASS;
    }
}
