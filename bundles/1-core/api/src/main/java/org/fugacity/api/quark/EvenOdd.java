package org.fugacity.api.quark;

import static org.fugacity.api.quark.HalfField.SOURCES;
import static org.fugacity.api.quark.HalfField.all;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Locale;
import org.fugacity.api.RunException;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Parity;

/**
 * Solves M x = b through K = m^2 - D_eo D_oe/4, which is positive definite on the even sites. It corrects x in double
 * precision until each source's true residual is small enough, so the method for K may be rough.
 */
public final class EvenOdd {
    /** Aim a little low, so that rounding in the method for K does not force another correction. */
    private static final double MARGIN = 0.9;

    /** The shares of the residual that the two parities may have. Their squares add up to less than one. */
    private static final double EVEN_SHARE = 0.99;

    private static final double ODD_SHARE = 0.1;

    /** A generous bound on the relative rounding error of a few hops. */
    private static final double ROUNDING = 1e-13;

    /** The corrections in a row that may fail to halve the best residual so far. */
    private static final int PATIENCE = 8;

    private EvenOdd() {}

    /** An approximate inverse of K, for one call of {@link #solve}. */
    @FunctionalInterface
    public interface Corrector {
        /**
         * Replaces r, in double precision, by roughly K^-1 r.
         *
         * @param norms each source's |r|
         * @param goals the |r - K K^-1 r| that would end the solve; the corrector may stop short of it
         * @param budget the most iterations that it may spend
         * @return the iterations spent
         */
        int correct(HalfField r, double[] norms, double[] goals, int budget);
    }

    /** The memory that {@link #solve} takes beyond its corrector's. */
    public static long memory(Lattice lattice) {
        return Precision.DOUBLE.halfFieldBytes(lattice);
    }

    /** As {@link Inverter#solve}. */
    public static int solve(
            QuarkMatrix matrix, QuarkField b, QuarkField x, double residual, int maxIterations, Corrector corrector) {
        Dirac dirac = matrix.dirac();
        double mass = matrix.mass();
        double[] given = b.norm2();
        double[] goals = new double[SOURCES];
        Arrays.setAll(goals, source -> MARGIN * residual * Math.sqrt(given[source]));
        try (HalfField r = matrix.workspace().take(Precision.DOUBLE)) {
            // x_o = (b_o - D_oe x_e/2)/m throughout, which leaves a residual on the even sites only.
            x.even().clear();
            x.odd().set(all(1 / mass), b.odd());
            double[] missed = dirac.hop(Parity.EVEN, r, all(-1), x.odd(), all(1), b.even(), all(0));
            int iterations = 0;
            double best = Double.POSITIVE_INFINITY;
            for (int stalls = 0; worst(missed, given) > EVEN_SHARE * residual; stalls++) {
                double reached = worst(missed, given);
                if (reached < best / 2) {
                    best = reached;
                    stalls = 0;
                }
                if (iterations >= maxIterations) {
                    throw failure(
                            mass,
                            "ran out of its " + maxIterations + " iterations",
                            reached,
                            residual,
                            "Raise solver.max-iterations, or loosen solver.residual.");
                }
                if (stalls >= PATIENCE || Double.isInfinite(reached)) {
                    throw stalled(mass, Math.min(best, reached), residual);
                }
                iterations += corrector.correct(
                        r, Arrays.stream(missed).map(Math::sqrt).toArray(), goals, maxIterations - iterations);
                x.even().combine(all(mass), r, all(1));
                dirac.hop(Parity.ODD, x.odd(), -1, r, 1, x.odd());
                missed = missedOn(Parity.EVEN, matrix, b, x, r);
            }
            // Rounding alone is left on the odd sites. It is bounded through |x| <= |b|/m, and computed only if it may
            // count.
            if (ROUNDING / mass > ODD_SHARE * residual) {
                double[] rounding = missedOn(Parity.ODD, matrix, b, x, r);
                for (int source = 0; source < SOURCES; source++) {
                    missed[source] += rounding[source];
                }
                if (worst(missed, given) > residual) {
                    throw stalled(mass, worst(missed, given), residual);
                }
            }
            return iterations;
        }
    }

    /** Sets r = b - M x on one parity, and returns its squared norms. */
    private static double[] missedOn(Parity parity, QuarkMatrix matrix, QuarkField b, QuarkField x, HalfField r) {
        r.set(all(1), b.on(parity));
        return matrix.dirac()
                .hop(parity, r, all(-1), x.on(parity.opposite()), all(-matrix.mass()), x.on(parity), all(1));
    }

    /** The largest relative residual, from squared norms; infinite if one is not a number. */
    static double worst(double[] missed, double[] given) {
        double worst = 0;
        for (int source = 0; source < SOURCES; source++) {
            worst = Math.max(worst, missed[source] == 0 ? 0 : Math.sqrt(missed[source] / given[source]));
        }
        return Double.isNaN(worst) ? Double.POSITIVE_INFINITY : worst;
    }

    private static RunException stalled(double mass, double reached, double wanted) {
        return failure(
                mass, "stalled", reached, wanted, "Loosen solver.residual: rounding allows no less at this mass.");
    }

    private static RunException failure(double mass, String what, double reached, double wanted, String remedy) {
        return new RunException(
                String.format(
                        Locale.ROOT,
                        "the solve at mass %s %s at residual %.2e, short of %.2e",
                        BigDecimal.valueOf(mass).stripTrailingZeros(),
                        what,
                        reached,
                        wanted),
                remedy);
    }
}
