package org.fugacity.tables;

import java.util.Locale;
import org.fugacity.api.ensemble.Parameters;

/** HotQCD's fits of the lattice spacing against beta, for HISQ quarks and the tree-level gauge action. */
public enum HotQcdScale {
    /** a f_K of arXiv:1111.1710. It was fitted from beta = 6.0, and HotQCD use it from 5.85. */
    FK_2012(new Fit(7.65667, 32911, 2388), 5.85, 6.8, Parameters.HBAR_C * Math.sqrt(2) / 156.1),

    /** a f_K of arXiv:2107.10011. */
    FK_2021(new Fit(7.486, 41935, 3273), 6.175, 7.22, Parameters.HBAR_C * Math.sqrt(2) / 155.7),

    /** a/r1 of the same paper. */
    R1_2021(new Fit(43.16, 339472, 5452), 5.9, 7.825, 0.3106);

    private static final double B0 = 9 / (16 * Math.PI * Math.PI);
    private static final double B1 = 64 / (256 * Math.PI * Math.PI * Math.PI * Math.PI);

    final double lowestBeta;
    final double highestBeta;

    @SuppressWarnings("ImmutableEnumChecker") // a record of numbers
    private final Fit fit;

    private final double unitInFm;

    HotQcdScale(Fit fit, double lowestBeta, double highestBeta, double unitInFm) {
        this.fit = fit;
        this.lowestBeta = lowestBeta;
        this.highestBeta = highestBeta;
        this.unitInFm = unitInFm;
    }

    /** Allton's form: two-loop scaling with a correction of order g^2 a^2. */
    private record Fit(double c0, double c2, double d2) {
        double at(double beta) {
            double x = 10 / beta;
            double f = twoLoop(x);
            return (c0 * f + c2 * x * f * f * f) / (1 + d2 * x * f * f);
        }
    }

    /** a Lambda at g^2 = x. StrictMath gives every machine the same couplings, and so the same streams. */
    private static double twoLoop(double x) {
        return StrictMath.pow(B0 * x, -B1 / (2 * B0 * B0)) * StrictMath.exp(-1 / (2 * B0 * x));
    }

    /** The bare am_s, whatever the scale: r1 m_s times the a/r1 that it was fitted with. */
    static double strangeMass(double beta) {
        double x = 10 / beta;
        double f = twoLoop(x);
        double xff = x * f * f;
        double artefacts = (1 + 35600 * xff - 21760 * x * xff + 2.67e7 * xff * f * f) / (1 + 2420 * xff);
        return 0.2609 * StrictMath.pow(2 * B0 * x, 4.0 / 9) * artefacts * new Fit(43.1, 343236, 5514).at(beta);
    }

    boolean covers(double beta) {
        return beta >= lowestBeta && beta <= highestBeta;
    }

    /** a f_K or a/r1. */
    double inLatticeUnits(double beta) {
        return fit.at(beta);
    }

    /** In fm. */
    double spacing(double beta) {
        return fit.at(beta) * unitInFm;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
