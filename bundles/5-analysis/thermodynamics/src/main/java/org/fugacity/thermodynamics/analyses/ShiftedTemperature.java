package org.fugacity.thermodynamics.analyses;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.fugacity.numerics.Powers;
import org.fugacity.thermodynamics.line.Quintic;

/**
 * One replica of the T' expansion (arXiv:2102.06660) at one temperature. With x = mu_B/T and mu_Q = mu_S = 0,
 * n_B/T^3 = x chi_2^B(T') and T' = T (1 + kappa_2 x^2 + kappa_4 x^4), where the kappas make it agree with the Taylor series.
 */
final class ShiftedTemperature {
    /** Those of the curves: the coefficients of x^0, x^2, x^4 and x^6 in p/T^4. */
    static final List<Powers> TERMS =
            List.of(Powers.of(0, 0, 0), Powers.of(2, 0, 0), Powers.of(4, 0, 0), Powers.of(6, 0, 0));

    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(24, 0, 1);
    private static final double[] UNKNOWN = {Double.NaN, Double.NaN, Double.NaN, Double.NaN};

    /** In units of powers of T. The susceptibility is dn_B/dx. */
    record Point(double baryons, double pressure, double entropy, double energy, double susceptibility) {}

    /** A coefficient of T', and its derivative by ln T. */
    private record Kappa(double value, double slope) {}

    private final double logT;
    private final Quintic second;
    private final double[] zeroMu;
    private final Kappa kappa2;
    private final Optional<Kappa> kappa4;

    /** The curve of x^2 must be there. Without that of x^6 at this temperature, T' ends at kappa_2. */
    ShiftedTemperature(List<Optional<Quintic>> curves, double temperature) {
        logT = Math.log(temperature);
        second = curves.get(1).orElseThrow();
        zeroMu = here(curves.get(0)).orElse(UNKNOWN);
        double[] c2 = here(curves.get(1)).orElse(UNKNOWN);
        double[] c4 = here(curves.get(2)).orElse(UNKNOWN);
        // Matching x^3 and x^5 in n_B, with primes for d/dln T: 2 c_4 = kappa_2 c_2' and
        // 3 c_6 = kappa_4 c_2' + kappa_2^2 (c_2'' - c_2')/2.
        double k = 2 * c4[0] / c2[1];
        double kSlope = (2 * c4[1] - k * c2[2]) / c2[1];
        kappa2 = new Kappa(k, kSlope);
        kappa4 = here(curves.size() > 3 ? curves.get(3) : Optional.empty()).map(c6 -> {
            double value = (3 * c6[0] - k * k * (c2[2] - c2[1]) / 2) / c2[1];
            double rest = 3 * c6[1] - k * kSlope * (c2[2] - c2[1]) - k * k * (c2[3] - c2[2]) / 2;
            return new Kappa(value, (rest - value * c2[2]) / c2[1]);
        });
    }

    double kappa2() {
        return kappa2.value();
    }

    /** NaN if it is left out. */
    double kappa4() {
        return kappa4.map(Kappa::value).orElse(Double.NaN);
    }

    /** T dchi_2^B/dT, by which both kappas are divided. */
    double slope() {
        return 2 * second.at(logT)[1];
    }

    /** Whether chi_2^B is known at every T' from zero density to x. */
    boolean staysWithinData(double x) {
        boolean within = second.covers(logT + Math.log(ratio(x)));
        for (int i = 0; i < RULE.getNumberOfPoints(); i++) {
            within &= second.covers(logT + Math.log(ratio(x * RULE.getPoint(i))));
        }
        return within;
    }

    /** The pressure is the integral of n_B over x, and the interaction measure its derivative by ln T. */
    Point at(double x) {
        double pressure = zeroMu[0];
        double interaction = zeroMu[1];
        for (int i = 0; x != 0 && i < RULE.getNumberOfPoints(); i++) {
            double u = x * RULE.getPoint(i);
            double[] c2 = second.at(logT + Math.log(ratio(u)));
            double ratioSlope =
                    u * u * (kappa2.slope() + u * u * kappa4.map(Kappa::slope).orElse(0.0));
            pressure += x * RULE.getWeight(i) * 2 * u * c2[0];
            interaction += x * RULE.getWeight(i) * 2 * u * c2[1] * (1 + ratioSlope / ratio(u));
        }
        double[] c2 = second.at(logT + Math.log(ratio(x)));
        double baryons = 2 * x * c2[0];
        double growth = x == 0 ? 0 : x * x * (2 * kappa2.value() + 4 * x * x * kappa4OrZero()) / ratio(x);
        double energy = interaction + 3 * pressure;
        return new Point(baryons, pressure, energy + pressure - x * baryons, energy, 2 * (c2[0] + c2[1] * growth));
    }

    /** T'/T. */
    private double ratio(double x) {
        return x == 0 ? 1 : 1 + x * x * (kappa2.value() + x * x * kappa4OrZero());
    }

    private double kappa4OrZero() {
        return kappa4.isPresent() ? kappa4.get().value() : 0;
    }

    private Optional<double[]> here(Optional<Quintic> curve) {
        return curve.filter(known -> known.covers(logT)).map(known -> known.at(logT));
    }
}
