package org.fugacity.thermodynamics.state;

import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.fugacity.thermodynamics.pressure.Jet;

/** The smallest positive potential at which s = C n_B. */
final class Isentrope extends Target {
    private static final double SCAN_STEP = 0.04;
    private static final int MAX_EVALUATIONS = 200;
    private static final int MAX_NEWTON_STEPS = 20;
    private static final double LAST_NEWTON_STEP = 1e-12;

    private final double limit;

    Isentrope(double entropyPerBaryon, double limit) {
        super(entropyPerBaryon);
        this.limit = limit;
    }

    @Override
    boolean isOrigin() {
        return false;
    }

    @Override
    boolean isKnown(Branch branch) {
        return !Double.isNaN(excess(branch.generic()));
    }

    @Override
    Optional<State> find(Branch branch) {
        int steps = (int) Math.ceil(limit / (SCAN_STEP * branch.conditions().unit()));
        double before = excess(branch, 0);
        for (int i = 1; i <= steps && !Double.isNaN(before); i++) {
            double after = excess(branch, limit * i / steps);
            if (before != 0 && before * after <= 0) {
                Optional<State> root =
                        root(branch, limit * (i - 1) / steps, limit * i / steps).filter(state -> state.baryons() > 0);
                if (root.isPresent()) {
                    return root;
                }
            }
            before = after;
        }
        return Optional.empty();
    }

    @Override
    Optional<State> findNear(Branch branch, State centre) {
        branch.startNear(centre);
        double x = centre.mu[0];
        for (int n = 0; n < MAX_NEWTON_STEPS && x > 0 && x <= limit; n++) {
            Optional<State> found = branch.at(x);
            if (found.isEmpty()) {
                break;
            }
            State state = found.get();
            double[] tangent = branch.tangent();
            double[] densitySlopes = IntStream.range(0, Jet.POTENTIALS)
                    .mapToDouble(i -> Jet.dot(state.pressure.gradient(i), tangent))
                    .toArray();
            double step = -excess(state)
                    / (Jet.dot(state.entropyGradient(), tangent) - label() * state.conditions.baryons(densitySlopes));
            if (Math.abs(step) <= LAST_NEWTON_STEP * x) {
                return found;
            }
            x += step;
        }
        return find(branch);
    }

    private Optional<State> root(Branch branch, double low, double high) {
        try {
            return branch.at(
                    new BrentSolver(1e-15, 1e-300, 0).solve(MAX_EVALUATIONS, x -> excess(branch, x), low, high));
        } catch (MathIllegalArgumentException | MathIllegalStateException e) {
            // The branch ends within rounding of the bracket.
            return Optional.empty();
        }
    }

    private double excess(Branch branch, double x) {
        return branch.at(x).map(this::excess).orElse(Double.NaN);
    }

    private double excess(State state) {
        return state.entropy() - label() * state.baryons();
    }
}
