package org.fugacity.thermodynamics.state;

import java.util.Optional;

/** A point that is sought along the line that the {@link Conditions} define. */
public abstract class Target {
    private final double label;

    Target(double label) {
        this.label = label;
    }

    /** The point at this mu_l/T or mu_B/T. */
    public static Target potential(double value) {
        return new Potential(value, value);
    }

    /** The first point with this s/n_B, below the limit of the potential. Infinity is zero density. */
    public static Target isentrope(double entropyPerBaryon, double limit) {
        return Double.isInfinite(entropyPerBaryon)
                ? new Potential(entropyPerBaryon, 0)
                : new Isentrope(entropyPerBaryon, limit);
    }

    /** The number by which it was asked for. */
    public double label() {
        return label;
    }

    /** Whether it is zero density, which symmetry alone puts on the line. */
    abstract boolean isOrigin();

    /** Whether the terms are known that are needed to find it. */
    abstract boolean isKnown(Branch branch);

    abstract Optional<State> find(Branch branch);

    /** The same on a replica, starting from the solution on the full sample: far quicker. */
    abstract Optional<State> findNear(Branch branch, State centre);

    private static final class Potential extends Target {
        private final double value;

        Potential(double label, double value) {
            super(label);
            this.value = value;
        }

        @Override
        boolean isOrigin() {
            return value == 0;
        }

        @Override
        boolean isKnown(Branch branch) {
            State state = isOrigin() ? branch.at(0).orElseThrow() : branch.generic();
            return !Double.isNaN(state.change.value());
        }

        @Override
        Optional<State> find(Branch branch) {
            return branch.at(value);
        }

        @Override
        Optional<State> findNear(Branch branch, State centre) {
            branch.startNear(centre);
            return find(branch);
        }
    }
}
