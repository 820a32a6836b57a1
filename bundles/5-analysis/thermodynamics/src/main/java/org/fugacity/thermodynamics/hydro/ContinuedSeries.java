package org.fugacity.thermodynamics.hydro;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.differentiation.DerivativeStructure;
import org.fugacity.numerics.Basis;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Powers;
import org.fugacity.numerics.Series;
import org.fugacity.numerics.curve.Spline;
import org.fugacity.thermodynamics.pressure.Monomials;
import org.fugacity.thermodynamics.pressure.Pressure;
import org.fugacity.thermodynamics.pressure.RayPressure;
import org.fugacity.thermodynamics.pressure.TaylorPressure;
import org.fugacity.thermodynamics.zeromu.ContinuumPressure;

/**
 * The curves of the Taylor coefficients, continued above the data at the pace of HotQCD's equation of state. The
 * distance of p/T^4 from the ideal gas falls as HotQCD's does. That of a coefficient of order n falls as the n-th power
 * of the distance of HotQCD's entropy, as the lattice's second and fourth orders roughly do from 160 to 400 MeV.
 */
public final class ContinuedSeries {
    /** What that leaves of the data's last slope and curvature dies out as T to minus this. */
    private static final double SETTLING = 8;

    private static final double HOTTEST = 4000;
    private static final double SPACING = 0.02;
    private static final double IDEAL_PRESSURE = 19 * Math.PI * Math.PI / 36;

    /** Gluons and three massless flavours. */
    private static final Map<Powers, Estimate> IDEAL = new Series(
                    Basis.FLAVOURS,
                    Map.of(
                            Powers.of(0, 0, 0), Estimate.exact(IDEAL_PRESSURE),
                            Powers.of(2, 0, 0), Estimate.exact(0.5),
                            Powers.of(0, 2, 0), Estimate.exact(0.5),
                            Powers.of(0, 0, 2), Estimate.exact(0.5),
                            Powers.of(4, 0, 0), Estimate.exact(0.25 / (Math.PI * Math.PI)),
                            Powers.of(0, 4, 0), Estimate.exact(0.25 / (Math.PI * Math.PI)),
                            Powers.of(0, 0, 4), Estimate.exact(0.25 / (Math.PI * Math.PI))))
            .in(Basis.CHARGES);

    private static final Spline PRESSURE_GAP = gap(x -> ContinuumPressure.fitted(x)[0]);
    private static final Spline ENTROPY_GAP =
            gap(x -> ContinuumPressure.fitted(x)[0] + ContinuumPressure.fitted(x)[1] / 4);

    private final Monomials monomials;
    private final List<Spline> curves = new ArrayList<>();
    private final List<Spline> secondOrder;
    private final double coldest;
    private final double hottest;

    /**
     * @param terms in mu_B, mu_Q and mu_S, with the constant first
     * @param data a curve for each, all over one range
     * @param from the temperature in MeV down to which data that begin above it go on as parabolas
     */
    public ContinuedSeries(List<Powers> terms, List<Spline> data, double from) {
        monomials = new Monomials(terms);
        coldest = Math.exp(data.get(0).first());
        hottest = Math.exp(data.get(0).last());
        for (int k = 0; k < terms.size(); k++) {
            curves.add(continued(terms.get(k), data.get(k), Math.log(from)));
        }
        secondOrder = RayPressure.SECOND_ORDER.stream()
                .map(term -> curves.get(terms.indexOf(term)))
                .toList();
    }

    /** Where the data begin, in MeV. */
    public double coldestData() {
        return coldest;
    }

    public double hottestData() {
        return hottest;
    }

    List<Spline> curves() {
        return curves;
    }

    /** With these curves in the place of its own. */
    TaylorPressure taylor(List<Spline> coefficients, double logT) {
        double[] values = new double[3 * coefficients.size()];
        for (int k = 0; k < coefficients.size(); k++) {
            System.arraycopy(coefficients.get(k).at(logT), 0, values, 3 * k, 3);
        }
        return new TaylorPressure(monomials, values);
    }

    TaylorPressure taylor(double logT) {
        return taylor(curves, logT);
    }

    Pressure alongRays(double logT) {
        return new RayPressure(taylor(logT), secondOrder, logT);
    }

    private static Spline continued(Powers term, Spline data, double from) {
        double first = data.first();
        double last = data.last();
        double[] start = data.at(first);
        double[] nodes = DoubleStream.concat(
                        DoubleStream.concat(
                                DoubleStream.of(from).filter(x -> !data.covers(x) && x < first),
                                Arrays.stream(data.nodes())),
                        upFrom(last + SPACING))
                .toArray();
        return Spline.sampled(nodes, x -> {
            double y = x - first;
            if (y < 0) {
                return new double[] {start[0] + y * (start[1] + y * start[2] / 2), start[1] + y * start[2], start[2]};
            }
            return x <= last ? data.at(x) : above(term, data.at(last), last, x);
        });
    }

    private static double[] above(Powers term, double[] end, double last, double logT) {
        double limit = IDEAL.getOrDefault(term, Estimate.exact(0)).value();
        double scale = (end[0] - limit) / pace(term, last).getValue();
        double[] paced = pace(term, last).multiply(scale).getAllDerivatives();
        double slope = end[1] - paced[1];
        double curvature = end[2] - paced[2];
        var y = new DerivativeStructure(1, 2, 0, logT - last);
        DerivativeStructure rest =
                y.multiply(curvature / 2 + SETTLING * slope).add(slope).multiply(y);
        return pace(term, logT)
                .multiply(scale)
                .add(limit)
                .add(rest.multiply(y.multiply(-SETTLING).exp()))
                .getAllDerivatives();
    }

    private static DerivativeStructure pace(Powers term, double logT) {
        double[] gap = (term.order() == 0 ? PRESSURE_GAP : ENTROPY_GAP).at(logT);
        return new DerivativeStructure(1, 2, gap[0], gap[1], gap[2]).pow(Math.max(1, term.order()));
    }

    private static Spline gap(DoubleUnaryOperator published) {
        double[] nodes = upFrom(Math.log(ContinuumPressure.COLDEST_FITTED)).toArray();
        return Spline.natural(
                nodes,
                Arrays.stream(nodes)
                        .map(x -> 1 - published.applyAsDouble(x) / IDEAL_PRESSURE)
                        .toArray());
    }

    private static DoubleStream upFrom(double logT) {
        return DoubleStream.iterate(logT, x -> x < Math.log(HOTTEST), x -> x + SPACING);
    }
}
