package org.fugacity.thermodynamics.zeromu;

import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fugacity.api.ensemble.ZeroMu;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Origin;
import org.fugacity.thermodynamics.line.Curve;

/**
 * The errors of HotQCD's curve. Their correlations are not published, so two smooth shifts of the pressure stand in,
 * sigma cos(theta) and sigma sin(theta), with sigma its error. Each shifts I by its slope in ln T, as it must. That gives I
 * the squared error sigma'^2 + sigma^2 theta'^2, which fixes theta.
 */
final class HotQcdBand {
    // Half the width of the bands of p/T^4 and I/T^4, from Table 1 of arXiv:1407.6387.
    private static final double[] LOG_T = DoubleStream.of(135, 150, 160, 175, 190, 205, 235, 280, 340, 400)
            .map(Math::log)
            .toArray();
    private static final double[] PRESSURE = {0.068, 0.087, 0.1025, 0.1225, 0.135, 0.1425, 0.1435, 0.1405, 0.137, 0.132
    };
    private static final double[] INTERACTION = {0.22, 0.295, 0.32, 0.285, 0.205, 0.14, 0.185, 0.21, 0.19, 0.22};

    /** Marks the origins as the same in every run, so that they stay correlated when two runs' tables are joined. */
    private static final String TAG = "@14076387";

    private static final Curve SIGMA = new Curve(LOG_T, PRESSURE);
    private static final Curve THETA_SLOPE = new Curve(
            LOG_T,
            IntStream.range(0, LOG_T.length)
                    .mapToDouble(i ->
                            Math.sqrt(Math.pow(INTERACTION[i], 2) - Math.pow(SIGMA.slope(LOG_T[i]), 2)) / PRESSURE[i])
                    .toArray());

    private HotQcdBand() {}

    static ZeroMu.Values around(double temperature, double pressure, double interaction) {
        double x = Math.log(temperature);
        double cos = Math.cos(THETA_SLOPE.integralTo(x));
        double sin = Math.sin(THETA_SLOPE.integralTo(x));
        double sigma = SIGMA.at(x);
        double slope = SIGMA.slope(x);
        double turn = sigma * THETA_SLOPE.at(x);
        return new ZeroMu.Values(
                shifted(pressure, sigma * cos, sigma * sin),
                shifted(interaction, slope * cos - turn * sin, slope * sin + turn * cos));
    }

    private static Estimate shifted(double value, double first, double second) {
        return new Estimate(
                value,
                Map.of(
                        Origin.input("hotqcd-band-1" + TAG), new double[] {value - first, value + first},
                        Origin.input("hotqcd-band-2" + TAG), new double[] {value - second, value + second}));
    }
}
