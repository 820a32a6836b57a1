package org.fugacity.thermodynamics.zeromu;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.differentiation.DerivativeStructure;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.fugacity.numerics.Powers;
import org.fugacity.numerics.curve.Spline;
import org.fugacity.thermodynamics.hadrons.Gas;

/** p/T^4 of QCD at zero mu. Each result is an array of the value and its first two derivatives by x = ln(T/MeV). */
public final class ContinuumPressure {
    /** The range of HotQCD's fit, in MeV. */
    public static final double COLDEST_FITTED = 130;

    static final double HOTTEST_FITTED = 400;

    private static final double CROSSOVER = 154;
    private static final double[] NUMERATOR = {95 * Math.PI * Math.PI / 180, -8.7704, 3.9200, 0, 0.3419};
    private static final double[] DENOMINATOR = {1, -1.2600, 0.8425, 0, -0.0475};

    private ContinuumPressure() {}

    /** HotQCD's fit, arXiv:1407.6387. */
    public static double[] fitted(double x) {
        DerivativeStructure t = new DerivativeStructure(1, 2, 0, x - Math.log(CROSSOVER)).exp();
        DerivativeStructure step =
                t.subtract(0.9761).multiply(3.8706).tanh().add(1).divide(2);
        return step.multiply(new PolynomialFunction(NUMERATOR).value(t.reciprocal()))
                .divide(new PolynomialFunction(DENOMINATOR).value(t.reciprocal()))
                .getAllDerivatives();
    }

    /** The hadron gas, which goes over into the fit where that begins. */
    static double[] at(double x) {
        return x < Joined.PRESSURE.first() ? new double[3] : Joined.PRESSURE.at(x);
    }

    /** Tabulated when it is first needed. At 10 MeV nothing is left of it. */
    private static final class Joined {
        static final Spline PRESSURE = tabulated(Gas.of(Optional.empty()));

        private static Spline tabulated(Gas gas) {
            double start = Math.log(COLDEST_FITTED);
            DoubleStream cold = DoubleStream.of(10, 20, 30, 45, 60, 80, 100).map(Math::log);
            return Spline.sampled(
                    DoubleStream.concat(
                                    cold,
                                    DoubleStream.iterate(start, x -> x + 0.1).limit(60))
                            .toArray(),
                    x -> x >= start
                            ? fitted(x)
                            : Objects.requireNonNull(
                                    gas.inCharges(Math.exp(x), 0).get(Powers.of(0, 0, 0))));
        }
    }
}
