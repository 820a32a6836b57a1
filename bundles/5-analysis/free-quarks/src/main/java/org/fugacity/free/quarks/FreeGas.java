package org.fugacity.free.quarks;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.QRDecomposition;
import org.fugacity.lattice.Lattice;

/**
 * The pressure of two flavours of free staggered quarks, by sums over momenta: p/T^4 = (3/4) Nt^4 times the mean of
 * ln(m^2 + sum_mu f_mu^2), with p_t - i mu for p_t.
 */
final class FreeGas {
    /** Two flavours, a quarter each, three colours, and the root of M^+ M. */
    private static final double FLAVOUR_WEIGHT = 2 * 0.25 * 3 * 0.5;

    /** The size of the box falls out as exp(-pi Ns/Nt): at this ratio c_60 is right to 1e-9. */
    private static final int ASPECT_RATIO = 12;

    private static final int ORDER = 6;
    private static final int[] VACUUM_EXTENTS = {32, 40, 48, 64, 80, 96};

    private final Action action;

    FreeGas(Action action) {
        this.action = action;
    }

    /** The coefficients of (mu/T)^n in p/T^4. */
    record Taylor(double c00, double c20, double c40, double c60) {}

    /** Massless quarks in infinite volume, for each Nt. c_00 has its value at zero temperature subtracted. */
    List<Taylor> infiniteVolume(List<Integer> timeExtents) {
        double vacuum = vacuum();
        return timeExtents.stream()
                .map(nt -> {
                    Momenta space = Momenta.antiperiodic(ASPECT_RATIO * nt);
                    return taylor(meanLog(space, space, space, nt, 0, ORDER), nt, vacuum);
                })
                .toList();
    }

    /** Quarks of mass am in a box that is periodic in space. Nothing is subtracted from c_00. */
    Taylor inBox(Lattice box, double mass) {
        double[] log = meanLog(
                Momenta.periodic(box.nx()),
                Momenta.periodic(box.ny()),
                Momenta.periodic(box.nz()),
                box.nt(),
                mass,
                ORDER);
        return taylor(log, box.nt(), 0);
    }

    /** theta = -i a mu, so theta^n = (-1)^(n/2) (mu/T)^n/Nt^n. */
    private static Taylor taylor(double[] log, double nt, double vacuum) {
        return new Taylor(
                FLAVOUR_WEIGHT * Math.pow(nt, 4) * (log[0] - vacuum),
                -FLAVOUR_WEIGHT * nt * nt * log[2],
                FLAVOUR_WEIGHT * log[4],
                -FLAVOUR_WEIGHT * log[6] / (nt * nt));
    }

    /** The mean in a hypercube of extent L is the vacuum's plus a Casimir series in 1/L^4, 1/L^6, ..., which is fitted away. */
    private double vacuum() {
        int count = VACUUM_EXTENTS.length;
        var powers = new Array2DRowRealMatrix(count, count);
        var means = new ArrayRealVector(count);
        for (int row = 0; row < count; row++) {
            int extent = VACUUM_EXTENTS[row];
            Momenta space = Momenta.antiperiodic(extent);
            means.setEntry(row, meanLog(space, space, space, extent, 0, 0)[0]);
            for (int k = 0; k < count; k++) {
                powers.setEntry(row, k, k == 0 ? 1 : Math.pow((double) VACUUM_EXTENTS[0] / extent, 2.0 * k + 2));
            }
        }
        return new QRDecomposition(powers).getSolver().solve(means).getEntry(0);
    }

    /** The mean logarithm as a series in theta, with p_t + theta for p_t. Only its even terms mean anything. */
    private double[] meanLog(Momenta alongX, Momenta alongY, Momenta alongZ, int nt, double mass, int order) {
        double[] mean = new double[order + 1];
        double[] kernel = new double[order + 1];
        double[] log = new double[order + 1];
        for (Momenta.Mode time : Momenta.antiperiodic(nt).modes()) {
            double[][] powers = powersOfSin2(time.momentum(), order);
            double[] sum = new double[order + 1];
            Momenta.visit(alongX, alongY, alongZ, (x, y, z, weight) -> {
                double[] cubic = action.dispersion(x, y, z);
                for (int n = 0; n <= order; n++) {
                    kernel[n] = cubic[1] * powers[1][n] + cubic[2] * powers[2][n] + cubic[3] * powers[3][n];
                }
                kernel[0] += cubic[0] + mass * mass;
                logarithm(log, kernel);
                for (int n = 0; n <= order; n += 2) {
                    sum[n] += weight * log[n];
                }
            });
            Arrays.setAll(mean, n -> mean[n] + time.weight() * sum[n]);
        }
        return mean;
    }

    /** The series in theta of sin^(2k)(p + theta), for k = 0 to 3. */
    private static double[][] powersOfSin2(double p, int order) {
        double[][] powers = new double[4][order + 1];
        powers[0][0] = 1;
        powers[1][0] = Math.sin(p) * Math.sin(p);
        double scale = -0.5; // sin^2 = (1 - cos 2p)/2
        for (int n = 1; n <= order; n++) {
            scale *= 2.0 / n;
            powers[1][n] = scale * Math.cos(2 * p + n * Math.PI / 2);
        }
        for (int k = 2; k < powers.length; k++) {
            for (int n = 0; n <= order; n++) {
                for (int j = 0; j <= n; j++) {
                    powers[k][n] += powers[k - 1][j] * powers[1][n - j];
                }
            }
        }
        return powers;
    }

    /** From f (ln f)' = f'. */
    private static void logarithm(double[] log, double[] f) {
        log[0] = Math.log(f[0]);
        for (int n = 1; n < f.length; n++) {
            double rest = n * f[n];
            for (int j = 1; j < n; j++) {
                rest -= j * log[j] * f[n - j];
            }
            log[n] = rest / (n * f[0]);
        }
    }
}
