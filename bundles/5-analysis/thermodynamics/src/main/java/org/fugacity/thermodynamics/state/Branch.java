package org.fugacity.thermodynamics.state;

import java.util.Arrays;
import java.util.Optional;
import org.fugacity.thermodynamics.pressure.Jet;
import org.fugacity.thermodynamics.pressure.Pressure;

/**
 * Follows the solution of the {@link Conditions} that is continuous with zero density, by steps along its tangent that
 * Newton's method corrects. A step is halved until its correction is small, so the branch is never left for another
 * root, and it ends where it folds back.
 */
final class Branch {
    private static final double LONGEST_STEP = 0.2;
    private static final double SHORTEST_STEP = 1e-8;
    private static final double LARGEST_CORRECTION = 0.2;
    /** Newton's method leaves about the square of its last step. */
    private static final double LAST_NEWTON_STEP = 1e-9;

    private static final int MAX_NEWTON_STEPS = 12;
    private static final int MAX_STEPS = 5000;

    private final Pressure function;
    private final Conditions conditions;
    private double[] mu;
    private double[] tangent = {1, 0, 0};
    private boolean placed;

    Branch(Pressure function, Conditions conditions) {
        this.function = function;
        this.conditions = conditions;
        mu = conditions.start();
    }

    /** The state at this value of the first potential, reached from where the branch stands. */
    Optional<State> at(double x) {
        if (!conditions.neutral() || (!placed && x == 0)) {
            mu[0] = x;
            return Optional.of(state());
        }
        if (!placed && !settle(mu, Double.POSITIVE_INFINITY)) {
            return Optional.empty();
        }
        double longest = LONGEST_STEP * conditions.unit();
        double step = longest;
        for (int n = 0; mu[0] != x; n++) {
            if (step < SHORTEST_STEP || n == MAX_STEPS) {
                return Optional.empty();
            }
            double speed = Math.sqrt(Jet.dot(tangent, tangent));
            double next = Math.abs(x - mu[0]) * speed <= step ? x : mu[0] + Math.copySign(step / speed, x - mu[0]);
            double h = next - mu[0];
            double[] guess = {next, mu[1] + h * tangent[1], mu[2] + h * tangent[2]};
            step = settle(guess, LARGEST_CORRECTION * Math.abs(h) * speed + LAST_NEWTON_STEP)
                    ? Math.min(longest, 2 * step)
                    : step / 2;
        }
        return Optional.of(state());
    }

    /** Starts from another replica's solution instead of zero density, if there is a solution near it. */
    void startNear(State other) {
        if (other.mu[0] != 0) {
            settle(other.mu, LARGEST_CORRECTION * Math.sqrt(Jet.dot(other.mu, other.mu)));
        }
    }

    /** The derivatives of the potentials by the first, where the branch stands. */
    double[] tangent() {
        return tangent.clone();
    }

    /**
     * The Jacobian's pivots at a state: chi_ss, and what is left of the charge's susceptibility. A solution is only
     * as well determined as they are.
     */
    double[] pivots(State state) {
        double[] j = jacobian(state.pressure);
        return new double[] {j[3], determinant(j) / j[3]};
    }

    State zeroDensity() {
        return new State(function, conditions, new double[Jet.POTENTIALS]);
    }

    /** A state in which every term enters that does anywhere along the branch. */
    State generic() {
        double[] point = conditions.start();
        Arrays.stream(conditions.neutral() ? conditions.moving() : new int[] {0})
                .forEach(i -> point[i] = 1);
        return new State(function, conditions, point);
    }

    Conditions conditions() {
        return conditions;
    }

    private State state() {
        return new State(function, conditions, mu);
    }

    /** Moves to the root near the guess, unless there is none within reach. */
    private boolean settle(double[] guess, double reach) {
        double[] point = guess.clone();
        for (int n = 0; n < MAX_NEWTON_STEPS; n++) {
            Jet p = function.change(point);
            double[] j = jacobian(p);
            if (!(determinant(j) > 0)) {
                return false;
            }
            double[] step = cancel(j, p.gradient());
            point[1] += step[1];
            point[2] += step[2];
            if (!(Math.abs(point[1] - guess[1]) + Math.abs(point[2] - guess[2]) <= reach)) {
                return false;
            }
            if (Math.abs(step[1]) + Math.abs(step[2]) < LAST_NEWTON_STEP) {
                mu = point;
                tangent = cancel(j, p.gradient(0));
                tangent[0] = 1;
                placed = true;
                return true;
            }
        }
        return false;
    }

    /** The two excesses' derivatives by the second and third potential, row by row. A fixed potential has a unit row. */
    private double[] jacobian(Jet p) {
        return new double[] {
            conditions.chargePerBaryon().isPresent() ? conditions.chargeExcess(p.gradient(1)) : 1,
            conditions.chargeExcess(p.gradient(2)),
            conditions.chargePerBaryon().isPresent() ? conditions.strangeExcess(p.gradient(1)) : 0,
            conditions.neutral() ? conditions.strangeExcess(p.gradient(2)) : 1
        };
    }

    /** The change of the potentials that cancels the excesses of these densities, to first order. */
    private double[] cancel(double[] j, double[] densities) {
        double charge = conditions.chargeExcess(densities);
        double strange = conditions.strangeExcess(densities);
        return new double[] {
            0, (j[1] * strange - j[3] * charge) / determinant(j), (j[2] * charge - j[0] * strange) / determinant(j)
        };
    }

    private static double determinant(double[] j) {
        return j[0] * j[3] - j[1] * j[2];
    }
}
