package org.fugacity.estimators;

/**
 * The three rough propagators of one mass, each no more accurate than its use demands.
 *
 * @param forLowModes the most accurate, since the large propagators of the lowest modes multiply its error
 * @param forHigherDerivatives has the relative error that was asked for on both parities
 * @param forFirstDerivative has it on the even sites, where its sources are
 */
record SchurPropagators(
        RoughPropagator forLowModes, RoughPropagator forHigherDerivatives, RoughPropagator forFirstDerivative) {
    /** While the lowest mode's propagator is within this factor of the others', it does not add to the correction's noise. */
    private static final double HARMLESS_RATIO = 7;
    /** A finer solve would lower only noise that is already a thousandth of the lowest mode's own part of the trace. */
    private static final double FINEST = 0.01;

    /** The residuals of their polynomials. */
    record Residuals(double forLowModes, double forHigherDerivatives, double forFirstDerivative) {
        /** From the eigenvalue of A above the modes, and the lowest mode's lambda. */
        static Residuals of(double mass, double gapAbove, double lowest, int modes, double error, int order) {
            double gap = Math.sqrt(mass * mass + gapAbove);
            // The odd sites' solution has the polynomial's residual over m, beside a propagator of at most 1/gap.
            double residual = error * mass / gap;
            double ratio = modes == 0 ? 1 : gap / Math.hypot(mass, lowest);
            double finer = Math.max(FINEST, Math.min(1, Math.pow(HARMLESS_RATIO / ratio, Math.max(0, order - 1))));
            return new Residuals(finer * residual, residual, error);
        }
    }

    static SchurPropagators of(double mass, ModePairs pairs, int modes, double error, int order) {
        var residuals =
                Residuals.of(mass, pairs.gapAbove(modes), modes == 0 ? 0 : pairs.lambda(0), modes, error, order);
        return new SchurPropagators(
                new RoughPropagator(mass, pairs, modes, residuals.forLowModes),
                new RoughPropagator(mass, pairs, modes, residuals.forHigherDerivatives),
                new RoughPropagator(mass, pairs, modes, residuals.forFirstDerivative));
    }
}
