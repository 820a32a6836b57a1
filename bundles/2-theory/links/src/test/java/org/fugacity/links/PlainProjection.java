package org.fugacity.links;

import org.fugacity.api.RunException;
import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.Su3;
import org.fugacity.lattice.Team;

/**
 * Replaces V by V (V^+ V)^(-1/2), the nearest matrix in U(3). Newton's iteration W -> (g W + W^-+/g)/2 never forms V^+ V,
 * so unlike the closed form it needs no special case for equal or for small singular values.
 */
final class PlainProjection {
    private static final int CHUNK = 256;
    private static final int MOST_STEPS = 30;

    /** Convergence is quadratic: after a step of squared length below this, only rounding is left. */
    private static final double LAST_STEP = 1e-17;

    /** Of |det V|/|V|^3. Below it, the result would be decided by rounding. */
    private static final double SINGULAR = 1e-14;

    private PlainProjection() {}

    /** @throws RunException if a link is singular */
    public static void apply(GaugeField field, Team team) {
        for (int mu = 0; mu < 4; mu++) {
            int direction = mu;
            team.forRanges(field.lattice().volume(), CHUNK, (from, to) -> {
                double[] work = new double[Su3.REALS];
                for (int site = from; site < to; site++) {
                    if (!project(field.links(direction), Su3.REALS * site, work)) {
                        throw new RunException(
                                "the smeared link in direction " + "xyzt".charAt(direction) + " at site " + site
                                        + " is singular, so HISQ's projection to U(3) is not defined",
                                "Check that the file holds a gauge configuration, or take it off the ensemble's list.");
                    }
                }
            });
        }
    }

    /** In place. Returns whether the matrix has a projection. */
    public static boolean project(double[] w, int at, double[] inverse) {
        for (int step = 0; step < MOST_STEPS; step++) {
            double norm2 = Su3.overlap(w, at, w, at);
            if (!(inverseAdjoint(inverse, w, at) > SINGULAR * norm2 * Math.sqrt(norm2))) {
                return false;
            }
            double g =
                    Math.sqrt(Math.sqrt(Su3.overlap(inverse, 0, inverse, 0) / norm2)); // evens out the singular values
            double moved = 0;
            for (int k = 0; k < Su3.REALS; k++) {
                double next = (g * w[at + k] + inverse[k] / g) / 2;
                moved += (next - w[at + k]) * (next - w[at + k]);
                w[at + k] = next;
            }
            if (moved < LAST_STEP) {
                return true;
            }
        }
        return false;
    }

    /** out = W^-+, the conjugate of the cofactors over det W. Returns |det W|. */
    private static double inverseAdjoint(double[] out, double[] w, int at) {
        for (int i = 0; i < 3; i++) {
            for (int j = 0; j < 3; j++) {
                int a = at + 6 * ((i + 1) % 3) + 2 * ((j + 1) % 3);
                int b = at + 6 * ((i + 1) % 3) + 2 * ((j + 2) % 3);
                int c = at + 6 * ((i + 2) % 3) + 2 * ((j + 1) % 3);
                int d = at + 6 * ((i + 2) % 3) + 2 * ((j + 2) % 3);
                out[6 * i + 2 * j] = w[a] * w[d] - w[a + 1] * w[d + 1] - (w[b] * w[c] - w[b + 1] * w[c + 1]);
                out[6 * i + 2 * j + 1] = w[a] * w[d + 1] + w[a + 1] * w[d] - (w[b] * w[c + 1] + w[b + 1] * w[c]);
            }
        }
        double re = 0;
        double im = 0;
        for (int k = 0; k < 6; k += 2) {
            re += w[at + k] * out[k] - w[at + k + 1] * out[k + 1];
            im += w[at + k] * out[k + 1] + w[at + k + 1] * out[k];
        }
        double det2 = re * re + im * im;
        for (int k = 0; k < Su3.REALS; k += 2) {
            double cofactor = out[k];
            out[k] = (cofactor * re + out[k + 1] * im) / det2;
            out[k + 1] = (cofactor * im - out[k + 1] * re) / det2;
        }
        return Math.sqrt(det2);
    }
}
