package org.fugacity.tables;

import java.util.Locale;
import org.fugacity.api.ensemble.Parameters;

/** HotQCD's fits of the lattice spacing against beta, for HISQ quarks and the tree-level gauge action. */
public enum HotQcdScale {
    /** a f_K of arXiv:1111.1710. It was fitted from beta = 6.0 to 6.8, and HotQCD use it from 5.85 to 6.91. */
    FK_2012(new Fit(7.65667, 32911, 2388), 5.85, 6.91, kaonLength(156.1), 0.8 / 156.1),
    /** a f_K as the AnalysisToolbox has it for 2014. */
    FK_2014(new Fit(7.49415, 46049, 3671), 6.0, 7.373, kaonLength(156.1), 0.8 / 156.1),
    /** a f_K of arXiv:2107.10011. */
    FK_2021(new Fit(7.486, 41935, 3273), 6.175, 7.22, kaonLength(155.7), 0.9 / 155.7),
    /** a/r1 of the same paper, with r1 = 0.3106(17) fm of arXiv:1012.0868. */
    R1_2021(new Fit(43.16, 339472, 5452), 5.9, 7.825, 0.3106, 0.0017 / 0.3106);

    /** a/r1 of 2014, with which the strange mass was fitted. */
    private static final Fit R1_2014 = new Fit(43.1, 343236, 5514);

    private static final double B0 = 9 / (16 * Math.PI * Math.PI);
    private static final double B1 = 64 / (256 * Math.PI * Math.PI * Math.PI * Math.PI);

    final double lowestBeta;
    final double highestBeta;

    /** The relative error of f_K or r1 in physical units. */
    final double unitError;

    @SuppressWarnings("ImmutableEnumChecker") // a record of numbers
    private final Fit fit;

    private final double unitInFm;

    HotQcdScale(Fit fit, double lowestBeta, double highestBeta, double unitInFm, double unitError) {
        this.unitError = unitError;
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

    /** 1/f_K in fm, from sqrt(2) f_K in MeV. */
    private static double kaonLength(double mev) {
        return Parameters.HBAR_C * Math.sqrt(2) / mev;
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
        return 0.2609 * StrictMath.pow(2 * B0 * x, 4.0 / 9) * artefacts * R1_2014.at(beta);
    }

    boolean covers(double beta) {
        return beta >= lowestBeta && beta <= highestBeta;
    }

    /** a f_K or a/r1. */
    double inLatticeUnits(double beta) {
        return fit.at(beta);
    }

    /** By how much ln a is larger in the next fit of the same quantity, which stands for the error of the fit. */
    double rivalShift(double beta) {
        Fit rival = switch (this) {
            case FK_2012, FK_2021 -> FK_2014.fit;
            case FK_2014 -> FK_2021.fit;
            case R1_2021 -> R1_2014;
        };
        return Math.log(rival.at(beta) / fit.at(beta));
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
