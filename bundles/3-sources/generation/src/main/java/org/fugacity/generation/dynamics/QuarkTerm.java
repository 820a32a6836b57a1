package org.fugacity.generation.dynamics;

import java.util.List;
import org.fugacity.generation.rational.PartialFractions;
import org.fugacity.links.kernels.LaneArray;

/**
 * A term phi^+ r(Q) phi of the action in the molecular dynamics.
 *
 * @param theta Im mu/T in Q
 * @param residuals of the solves for its force, one for each pole
 */
record QuarkTerm(LaneArray phi, double theta, PartialFractions r, List<Double> residuals) {
    static QuarkTerm of(LaneArray phi, double theta, PartialFractions r, double residual) {
        return new QuarkTerm(
                phi, theta, r, r.poles().stream().map(pole -> residual).toList());
    }

    /** With half the digits. */
    QuarkTerm rough() {
        return new QuarkTerm(phi, theta, r, residuals.stream().map(Math::sqrt).toList());
    }
}
