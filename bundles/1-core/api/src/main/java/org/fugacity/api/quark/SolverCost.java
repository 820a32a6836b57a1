package org.fugacity.api.quark;

import java.util.function.DoubleFunction;

/**
 * What a solver expects a configuration to cost.
 *
 * @param solve one call of {@link Inverter#solve}, by the mass
 */
public record SolverCost(Cost preparation, DoubleFunction<Cost> solve) {
    /** An iteration updates three vectors beside its two hops. */
    private static final double ITERATION = 1.3;

    /** The hops in double precision around a solve: for its source, and for the true residual. */
    private static final double AROUND_A_SOLVE = 20;

    /** The e-folds of convergence that it takes to single out one more low eigenvalue. */
    private static final double PER_EIGENVALUE = 3;

    /**
     * One solve by conjugate gradients with so many modes deflated. The residual falls by e in sqrt(condition)/2
     * iterations, and once the lowest eigenvalues have been singled out they no longer count in the condition.
     */
    public static Cost conjugateGradients(Spectrum spectrum, int modes, double mass, double residual) {
        // The even sites start from a residual 1/m times the source.
        double folds = Math.log(2 / (residual * Math.min(1, mass)));
        double iterations = Double.POSITIVE_INFINITY;
        for (int found = 1; found <= 256; found *= 2) {
            double condition = (spectrum.largest() + mass * mass) / (spectrum.quantile(modes + found) + mass * mass);
            iterations = Math.min(iterations, Math.sqrt(condition) / 2 * (folds + PER_EIGENVALUE * (found - 1)));
        }
        return new Cost(ITERATION * iterations + AROUND_A_SOLVE, 0);
    }
}
