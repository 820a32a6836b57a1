package org.fugacity.low.modes;

import org.apache.commons.math3.util.FastMath;
import org.fugacity.api.quark.Dirac;
import org.fugacity.api.quark.HalfField;
import org.fugacity.api.quark.Precision;
import org.fugacity.api.quark.Spectrum;
import org.fugacity.api.quark.Workspace;
import org.fugacity.lattice.Parity;

/** The polynomial T_degree in A that stays within 1 from the cutoff to the top of the spectrum, and grows fastest below. */
record ChebyshevFilter(double cutoff, double top, int degree) {
    /** The most that one pass may favour a mode. Its square must stay well within the precision of floats. */
    private static final double GAIN = 100;

    /** A cutoff below the last mode would leave the last vectors with nothing to converge to. */
    private static final double HEADROOM = 1.15;

    /** The filter that favours so many modes. */
    static ChebyshevFilter of(Spectrum spectrum, int modes) {
        double top = spectrum.largest();
        double cutoff = Math.min(HEADROOM * spectrum.quantile(modes), 0.9 * top);
        // Growth is bounded at zero rather than at the lowest eigenvalue, which the survey may have missed.
        double rate = FastMath.acosh((top + cutoff) / (top - cutoff));
        return new ChebyshevFilter(cutoff, top, (int) Math.max(1, Math.min(10_000, FastMath.acosh(GAIN) / rate)));
    }

    /** Applies the polynomial to a block, which it closes, and returns the result. */
    HalfField apply(Dirac dirac, Workspace workspace, HalfField block) {
        double centre = (top + cutoff) / 2;
        double halfWidth = (top - cutoff) / 2;
        HalfField current = block;
        HalfField previous = workspace.take(Precision.SINGLE);
        try (HalfField odd = workspace.take(Precision.SINGLE)) {
            // T_(k+1) = 2 z T_k - T_(k-1), with z = (centre - A)/halfWidth and A = -(D/2)^2.
            for (int k = 0; k < degree; k++) {
                double factor = (k == 0 ? 1 : 2) / halfWidth;
                dirac.hop(Parity.ODD, odd, 1, current, 0, odd);
                dirac.hop(Parity.EVEN, previous, factor, odd, factor * centre, current, k == 0 ? 0 : -1);
                HalfField next = previous;
                previous = current;
                current = next;
            }
        }
        previous.close();
        return current;
    }
}
