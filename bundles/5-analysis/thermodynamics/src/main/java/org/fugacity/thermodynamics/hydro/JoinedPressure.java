package org.fugacity.thermodynamics.hydro;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.differentiation.DerivativeStructure;
import org.fugacity.numerics.Basis;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Powers;
import org.fugacity.numerics.Series;
import org.fugacity.numerics.curve.Spline;
import org.fugacity.thermodynamics.hadrons.Gas;
import org.fugacity.thermodynamics.pressure.GasPressure;
import org.fugacity.thermodynamics.pressure.Monomials;
import org.fugacity.thermodynamics.pressure.Pressure;
import org.fugacity.thermodynamics.pressure.TaylorPressure;

/**
 * One twice differentiable pressure at all temperatures. Each Taylor coefficient is the data's within their range, goes
 * over into the hadron gas's below it, and approaches the ideal gas's above it. The orders beyond the data's are those of
 * the hadron gas, and fade out in the crossover. So p/T^4 = fade * gas + sum of (coefficient - fade * gas's) * monomial.
 */
public final class JoinedPressure {
    /** The range in MeV over which the hadron gas's higher orders fade. The lattice's chi_6^B changes sign within it. */
    private static final double FADE_FROM = 130;

    private static final double FADE_TO = 170;
    /** Data below this many MeV are not used: they cannot improve on the gas. */
    private static final double COLDEST_DATA = 100;
    /** The width in ln T below the data over which their difference from the gas dies out. */
    private static final double JOIN = 0.35;
    /** Above the data, what a power of T leaves of their slope and curvature dies out as T to minus this. */
    private static final double SETTLING = 8;

    private static final double HOTTEST = 2000;
    private static final double SPACING = 0.01;

    /** Gluons and three massless flavours. */
    private static final Map<Powers, Estimate> IDEAL = new Series(
                    Basis.FLAVOURS,
                    Map.of(
                            Powers.of(0, 0, 0), Estimate.exact(19 * Math.PI * Math.PI / 36),
                            Powers.of(2, 0, 0), Estimate.exact(0.5),
                            Powers.of(0, 2, 0), Estimate.exact(0.5),
                            Powers.of(0, 0, 2), Estimate.exact(0.5),
                            Powers.of(4, 0, 0), Estimate.exact(0.25 / (Math.PI * Math.PI)),
                            Powers.of(0, 4, 0), Estimate.exact(0.25 / (Math.PI * Math.PI)),
                            Powers.of(0, 0, 4), Estimate.exact(0.25 / (Math.PI * Math.PI))))
            .in(Basis.CHARGES);

    private static final Spline FADE =
            new Spline(new double[] {Math.log(FADE_FROM), Math.log(FADE_TO)}, new double[] {1, 0, 0, 0, 0, 0});

    private final Monomials monomials;
    private final TabulatedGas gas;
    private final double low;
    private final double high;
    private final List<Spline> coefficients = new ArrayList<>();

    /** The terms are in mu_B, mu_Q and mu_S with the constant first, and the data have a curve for each. */
    public JoinedPressure(List<Powers> terms, List<Spline> data, Gas hadrons) {
        monomials = new Monomials(terms);
        gas = new TabulatedGas(hadrons, FADE_TO);
        low = Math.max(data.get(0).first(), Math.log(COLDEST_DATA));
        high = data.get(0).last();
        int order = terms.stream().mapToInt(Powers::order).max().orElse(0);
        double[] nodes = IntStream.rangeClosed(0, (int) ((Math.log(HOTTEST) - low + JOIN) / SPACING))
                .mapToDouble(i -> low - JOIN + i * SPACING)
                .toArray();
        List<Map<Powers, double[]>> series = Arrays.stream(nodes)
                .filter(x -> x < Math.log(FADE_TO))
                .mapToObj(x -> hadrons.inCharges(Math.exp(x), order))
                .toList();
        Map<Powers, double[]> atLow = hadrons.inCharges(Math.exp(low), order);
        for (int k = 0; k < terms.size(); k++) {
            Powers term = terms.get(k);
            Spline curve = data.get(k);
            DerivativeStructure excess =
                    sum(curve.at(low)).subtract(of(atLow, term)).divide(size(atLow, term));
            var join = new Spline(new double[] {low - JOIN, low}, new double[] {
                0, 0, 0, excess.getValue(), excess.getPartialDerivative(1), excess.getPartialDerivative(2)
            });
            double[] samples = new double[3 * nodes.length];
            for (int i = 0; i < nodes.length; i++) {
                double x = nodes[i];
                DerivativeStructure value = x < low
                        ? of(series.get(i), term).add(sum(join.at(x)).multiply(size(series.get(i), term)))
                        : x <= high ? sum(curve.at(x)) : towardsIdeal(term, curve.at(high), x);
                if (i < series.size()) {
                    value = value.subtract(sum(FADE.at(x)).multiply(of(series.get(i), term)));
                }
                System.arraycopy(value.getAllDerivatives(), 0, samples, 3 * i, 3);
            }
            coefficients.add(new Spline(nodes, samples));
        }
    }

    /** Where the data begin, in MeV. */
    public double coldestData() {
        return Math.exp(low);
    }

    public double hottestData() {
        return Math.exp(high);
    }

    public Pressure at(double logT) {
        double[] values = new double[3 * coefficients.size()];
        for (int k = 0; logT > low - JOIN && k < coefficients.size(); k++) {
            System.arraycopy(coefficients.get(k).at(logT), 0, values, 3 * k, 3);
        }
        var series = new TaylorPressure(monomials, values);
        return logT < Math.log(FADE_TO) ? series.plus(new GasPressure(gas.times(FADE.at(logT), logT))) : series;
    }

    /** The distance from the ideal gas falls as the power of T that it has at the end of the data, from 1/2 to 2. */
    private DerivativeStructure towardsIdeal(Powers term, double[] end, double logT) {
        double limit = IDEAL.getOrDefault(term, Estimate.exact(0)).value();
        double distance = end[0] - limit;
        double power = distance == 0 ? 1 : Math.max(0.5, Math.min(2, -end[1] / distance));
        double slope = end[1] + power * distance;
        double curvature = end[2] - power * power * distance;
        var y = new DerivativeStructure(1, 2, 0, logT - high);
        DerivativeStructure rest =
                y.multiply(curvature / 2 + SETTLING * slope).add(slope).multiply(y);
        return y.multiply(-power)
                .exp()
                .multiply(distance)
                .add(rest.multiply(y.multiply(-SETTLING).exp()))
                .add(limit);
    }

    /** What a term's difference from the gas is measured in, so that it dies out as fast as the hadrons that make it. */
    private static DerivativeStructure size(Map<Powers, double[]> series, Powers term) {
        Powers lightest =
                term.get(0) > 0 ? Powers.of(2, 0, 0) : term.get(2) > 0 ? Powers.of(0, 0, 2) : Powers.of(0, 0, 0);
        return of(series, lightest);
    }

    private static DerivativeStructure of(Map<Powers, double[]> series, Powers term) {
        return sum(Objects.requireNonNull(series.get(term)));
    }

    private static DerivativeStructure sum(double[] derivatives) {
        return new DerivativeStructure(1, 2, derivatives[0], derivatives[1], derivatives[2]);
    }
}
