package org.fugacity.krylov;

import static org.fugacity.api.quark.HalfField.SOURCES;
import static org.fugacity.api.quark.HalfField.all;

import org.fugacity.api.quark.CgIterations;
import org.fugacity.api.quark.Dirac;
import org.fugacity.lattice.Parity;

/** The loop of conjugate gradients, from three operations of any kernels. */
record HostIterations(Dirac dirac) implements CgIterations {
    @Override
    public int run(Vectors v, double massSquared, double[] rr, double[] enough, int budget) {
        double[] pp = v.p().norm2();
        double[] zero = all(0);
        double[] one = all(1);
        double[] alpha = new double[SOURCES];
        double[] massTerm = new double[SOURCES];
        double[] beta = new double[SOURCES];
        int iterations = 0;
        for (; iterations < budget && anyAbove(rr, enough); iterations++) {
            // p^+ K p = m^2 |p|^2 + |D p/2|^2, so the step is known before the second hop, which then updates r.
            double[] hopped = dirac.hop(Parity.ODD, v.odd(), one, v.p(), zero, v.odd(), zero);
            for (int source = 0; source < SOURCES; source++) {
                alpha[source] = rr[source] > EXHAUSTED ? rr[source] / (massSquared * pp[source] + hopped[source]) : 0;
                massTerm[source] = -massSquared * alpha[source];
            }
            double[] next = dirac.hop(Parity.EVEN, v.r(), alpha, v.odd(), massTerm, v.p(), one);
            for (int source = 0; source < SOURCES; source++) {
                beta[source] = rr[source] > EXHAUSTED ? next[source] / rr[source] : 0;
                rr[source] = next[source];
            }
            pp = v.p().advance(v.x(), alpha, v.r(), beta);
        }
        return iterations;
    }

    static boolean anyAbove(double[] values, double[] limits) {
        for (int source = 0; source < SOURCES; source++) {
            if (values[source] > limits[source]) {
                return true;
            }
        }
        return false;
    }
}
