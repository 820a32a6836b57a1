package org.fugacity.generation.dynamics;

import java.util.OptionalDouble;
import org.fugacity.generation.rational.PartialFractions;
import org.fugacity.links.Fields;
import org.fugacity.links.kernels.LaneArray;

/**
 * How roughly the molecular dynamics may follow the quarks' action. An error here costs only acceptance, so it is kept
 * at about half of what a tuned stream's steps leave. It is stated in units of the action, whatever the volume.
 *
 * @param step the integrator's
 * @param residual that of all solves, if it is not to be chosen
 */
record Guidance(double step, OptionalDouble residual) {
    /** Below this step the errors shrink as its square, so that more steps can buy any acceptance. */
    private static final double FINE_STEP = 0.08;

    /** Over the root of volume times mass, which counts a factor's modes, it is the relative error of its poles. */
    private static final double POLE_ERROR = 0.2;

    /** The most that a solve may leave of the action. The dearest solves get the most; it falls as 1/mass^2. */
    private static final double LOOSEST = 0.7;

    private static final double TIGHTEST = 0.003;

    /** Above this mass no solve is dear. */
    private static final double DEAR_MASS = 0.014;

    /** Single precision gives no more. */
    private static final double LEAST_RESIDUAL = 1e-7;

    QuarkTerm term(Pseudofermion factor, double lightest, LaneArray phi, Fields fields) {
        double scale = Math.min(1, step * step / (FINE_STEP * FINE_STEP));
        int sites = fields.kernels.layout().lattice().volume();
        PartialFractions r =
                factor.inverse(Math.max(Pseudofermion.ACCURACY, scale * POLE_ERROR / Math.sqrt(sites * factor.next)));
        if (residual.isPresent()) {
            return QuarkTerm.of(phi, factor.theta, r, residual.getAsDouble());
        }
        double share = Math.min(lightest, DEAR_MASS) / factor.mass;
        double allowed = scale * Math.max(TIGHTEST, LOOSEST * share * share) / fields.dot(phi, phi);
        // A residual vector e leaves at most |e|^2 residue/shift of the action.
        return new QuarkTerm(
                phi,
                factor.theta,
                r,
                r.poles().stream()
                        .map(pole -> Math.max(LEAST_RESIDUAL, Math.sqrt(allowed / pole.largest())))
                        .toList());
    }
}
