package org.fugacity.thermodynamics.pressure;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.fugacity.numerics.curve.Spline;

/**
 * The older T' expansion (arXiv:2102.06660), at mu_Q = mu_S = 0. With x = mu_B/T, n_B/T^3 = x chi_2^B(T') and
 * T' = T (1 + kappa_2 x^2 + kappa_4 x^4), where the kappas make it agree with the Taylor series. It has no second
 * derivative in T, which would take the fourth of chi_2^B.
 */
public final class ShiftedPressure implements Pressure {
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(24, 0, 1);
    private static final double[] BARYONS = {1, 0, 0};

    private final double logT;
    private final Spline second;
    private final Jet zeroMu;
    private final Jet kappa2;
    private final Jet kappa4;

    /** The term of T' that the truncation error stands for: its coefficient, and its power of x^2. */
    private final double next;

    private final int nextPower;

    /**
     * Without c_6, T' ends at kappa_2.
     *
     * @param local the coefficients of x^0, x^4 and x^6 in p/T^4, each followed by its slope in ln T
     * @param second the curve of that of x^2
     * @param omitted the first term that T' leaves out, in units of its natural size
     */
    ShiftedPressure(double[] local, Spline second, double logT, double omitted) {
        this.logT = logT;
        this.second = second;
        zeroMu = Jet.ofLogT(local[0], local[1], Double.NaN);
        double[] c2 = second.at(logT);
        Jet slope = Jet.ofLogT(c2[1], c2[2], Double.NaN);
        Jet bend = Jet.ofLogT(c2[2] - c2[1], c2[3] - c2[2], Double.NaN);
        // Matching x^3 and x^5 in n_B, with primes for d/dln T: 2 c_4 = kappa_2 c_2' and
        // 3 c_6 = kappa_4 c_2' + kappa_2^2 (c_2'' - c_2')/2.
        kappa2 = Jet.ofLogT(2 * local[2], 2 * local[3], Double.NaN).over(slope);
        boolean sixth = !Double.isNaN(local[4]);
        kappa4 = sixth
                ? Jet.ofLogT(3 * local[4], 3 * local[5], Double.NaN)
                        .plus(-0.5, kappa2.times(kappa2).times(bend))
                        .over(slope)
                : Jet.constant(0);
        nextPower = sixth ? 3 : 2;
        double natural = Math.max(
                Math.max(RayPressure.NATURAL_KAPPA, Math.abs(kappa2.value())), Math.sqrt(Math.abs(kappa4.value())));
        next = omitted == 0 ? 0 : omitted * Math.pow(natural, nextPower);
    }

    /** T dchi_2^B/dT, by which both kappas are divided; kappa_2; and kappa_4, which is NaN if it is left out. */
    public double[] coefficients() {
        return new double[] {2 * second.at(logT)[1], kappa2.value(), nextPower == 3 ? kappa4.value() : Double.NaN};
    }

    /** Whether chi_2^B is known at every T' from zero density to x. */
    public boolean staysWithinData(double x) {
        return DoubleStream.concat(
                        DoubleStream.of(1),
                        IntStream.range(0, RULE.getNumberOfPoints()).mapToDouble(RULE::getPoint))
                .allMatch(
                        u -> second.covers(shifted(Jet.constant(u * u * x * x)).value()));
    }

    @Override
    public Jet atZeroMu() {
        return zeroMu;
    }

    @Override
    public Jet change(double[] mu) {
        Jet x = Jet.linear(BARYONS, mu);
        Jet square = x.times(x);
        Jet sum = Jet.constant(0);
        for (int i = 0; i < RULE.getNumberOfPoints(); i++) {
            double u = RULE.getPoint(i);
            sum = sum.plus(2 * u * RULE.getWeight(i), RayPressure.along(second, shifted(square.affine(0, u * u))));
        }
        return sum.times(square);
    }

    /** ln T' at this x^2. */
    private Jet shifted(Jet square) {
        Jet fourth = square.times(square);
        return square.times(kappa2)
                .plus(fourth.times(kappa4))
                .plus(next, nextPower == 2 ? fourth : fourth.times(square))
                .affine(1, 1)
                .log()
                .plus(Jet.ofLogT(logT, 1, 0));
    }
}
