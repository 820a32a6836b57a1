package org.fugacity.thermodynamics.hydro;

import java.util.List;
import org.fugacity.numerics.curve.Spline;
import org.fugacity.thermodynamics.pressure.Expansion;
import org.fugacity.thermodynamics.pressure.GasPressure;
import org.fugacity.thermodynamics.pressure.Jet;
import org.fugacity.thermodynamics.pressure.Pressure;
import org.fugacity.thermodynamics.state.Inversion.Solution;

/**
 * One twice differentiable pressure at all temperatures: the hadron gas, then a join, and then the data with their
 * continuation. In the join it is the data's Taylor series plus the difference that the gas has from it at the join's
 * start, which dies out as a quintic in ln T at fixed mu/T. So the gas is never used where it grows without bound. What
 * T' adds to the series rises over the same range.
 */
public final class JoinedPressure {
    /** QCD has c_s^2 below 1/3; noise in the data may add a little. This stays below 0.4 in single precision. */
    static final double FASTEST_SOUND = 0.3999;

    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Fading(double[] charges, Spline weight) {}

    private final TabulatedGas gas;
    private final ContinuedSeries data;
    private final Expansion expansion;
    private final double from;
    private final double to;
    private final List<Fading> fadingGas;
    private final List<Spline> fadingData;
    private final Spline rise;

    /** The join runs between these temperatures in MeV. */
    public JoinedPressure(TabulatedGas gas, ContinuedSeries data, Expansion expansion, double from, double to) {
        this.gas = gas;
        this.data = data;
        this.expansion = expansion;
        this.from = from;
        this.to = to;
        double[] ends = {Math.log(from), Math.log(to)};
        fadingGas = gas.at(ends[0]).terms().stream()
                .map(term -> new Fading(
                        term.charges(),
                        fading(
                                ends,
                                term.weight().value(),
                                term.weight().derivative(Jet.LOG_T),
                                term.weight().derivative(Jet.LOG_T, Jet.LOG_T))))
                .toList();
        fadingData = data.curves().stream()
                .map(curve -> curve.at(ends[0]))
                .map(c -> fading(ends, -c[0], -c[1], -c[2]))
                .toList();
        rise = new Spline(ends, new double[] {0, 0, 0, 1, 0, 0});
    }

    /** Up to here, in MeV, it is the gas. */
    public double joinStart() {
        return from;
    }

    public double joinEnd() {
        return to;
    }

    public ContinuedSeries data() {
        return data;
    }

    public Pressure at(double logT) {
        if (logT <= rise.first()) {
            return gas.at(logT);
        }
        if (logT >= rise.last()) {
            return expansion == Expansion.TAYLOR ? data.taylor(logT) : data.alongRays(logT);
        }
        Pressure series = data.taylor(logT);
        Pressure hadrons = new GasPressure(fadingGas.stream()
                .map(term -> new GasPressure.Term(term.charges, jet(term.weight, logT)))
                .toList());
        return (expansion == Expansion.TAYLOR ? series : new Mixed(series, data.alongRays(logT), jet(rise, logT)))
                .plus(data.taylor(fadingData, logT))
                .plus(hadrons);
    }

    /** Whether hydrodynamics can run on this state of it. */
    boolean isFit(Solution solution) {
        double temperature = solution.temperature();
        return solution.state().isStable()
                && solution.soundSquared() < FASTEST_SOUND
                && (temperature >= to
                        || gas.isDilute(
                                Math.min(temperature, from), solution.state().mu()));
    }

    private static Spline fading(double[] ends, double value, double slope, double curvature) {
        return new Spline(ends, new double[] {value, slope, curvature, 0, 0, 0});
    }

    private static Jet jet(Spline curve, double logT) {
        double[] c = curve.at(logT);
        return Jet.ofLogT(c[0], c[1], c[2]);
    }

    /** The two agree at zero mu. */
    private record Mixed(Pressure series, Pressure rays, Jet shareOfRays) implements Pressure {
        @Override
        public Jet atZeroMu() {
            return series.atZeroMu();
        }

        @Override
        public Jet change(double[] mu) {
            Jet taylor = series.change(mu);
            return taylor.plus(shareOfRays.times(rays.change(mu).plus(-1, taylor)));
        }
    }
}
