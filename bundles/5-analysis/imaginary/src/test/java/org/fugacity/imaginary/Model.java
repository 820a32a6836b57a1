package org.fugacity.imaginary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.apache.commons.math3.stat.StatUtils;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Origin;
import org.fugacity.numerics.Powers;
import org.fugacity.numerics.scan.Datum;
import org.fugacity.numerics.scan.Site;

/**
 * A pressure as a function of complex mu_B/T. Its cumulants come from Cauchy's integral, and share nothing with the fit.
 *
 * @param singularity the nearest; NaN if there is none
 */
record Model(UnaryOperator<Complex> pressure, Complex singularity) {
    /** Those of chi_1 to chi_4 in the reference table. */
    private static final double[] ERRORS = {3e-5, 6e-5, 2e-4, 6e-4};

    private static final int NODES = 32;
    private static final double RADIUS = 0.3;

    /** The fit's constants were chosen on none of these. Each call draws other parameters. */
    enum Kind {
        /** p = a cosh x exp(-b p), with a branch point where a b cosh x = -1/e. */
        EXCLUDED_VOLUME(random -> {
            double distance = random.nextDouble(0.8, 1.8);
            double b = 1 / (Math.E * 0.15 * Math.cosh(distance));
            return new Model(x -> lambert(x.cosh().multiply(0.15 * b)).divide(b), new Complex(distance, Math.PI));
        }),
        /** Two conjugate branch points with the exponent of mean field theory. */
        MEAN_FIELD(random -> {
            var edge = new Complex(random.nextDouble(0.7, 1.5), random.nextDouble(1.8, 2.9));
            double size = random.nextDouble(0.1, 0.3);
            return new Model(
                    x -> x.cosh()
                            .multiply(0.1)
                            .add(pair(x, edge, u -> u.pow(1.5)).multiply(size)),
                    edge);
        }),
        /** Two phases of a finite volume, whose zeros form a chain. */
        TWO_PHASES(random -> {
            double slope = random.nextDouble(1.2, 2.2);
            double centre = random.nextDouble(-1.5, -0.5);
            Complex z = new Complex(centre, Math.PI / slope);
            return new Model(
                    x -> x.cosh()
                            .subtract(centre)
                            .multiply(slope)
                            .exp()
                            .add(1)
                            .log()
                            .multiply(0.05)
                            .add(x.cosh().multiply(0.04)),
                    z.add(z.subtract(1).sqrt().multiply(z.add(1).sqrt())).log());
        }),
        /** Two orders of a virial expansion with attraction. */
        VIRIAL(random -> {
            double second = random.nextDouble(0.001, 0.01);
            return new Model(
                    x -> x.cosh()
                            .multiply(0.08)
                            .add(x.multiply(2).cosh().multiply(second))
                            .subtract(x.multiply(4).cosh().multiply(second / 500)),
                    Complex.NaN);
        });

        @SuppressWarnings("ImmutableEnumChecker") // the lambdas have no state
        private final Function<Random, Model> draw;

        Kind(Function<Random, Model> draw) {
            this.draw = draw;
        }

        Model draw(Random random) {
            return draw.apply(random);
        }
    }

    static Model gas(double size) {
        return new Model(x -> x.cosh().multiply(size), Complex.NaN);
    }

    /** Three massless flavours, as they are below Im mu_B/T = pi. */
    static Model idealGas() {
        return new Model(
                x -> x.multiply(x)
                        .multiply(x.multiply(x).divide(108 * Math.PI * Math.PI).add(1.0 / 6)),
                Complex.NaN);
    }

    /** That of test-data/reference/imaginary-model.csv. */
    static Model reference() {
        var zero = new Complex(1.3, 2.3);
        return new Model(
                x -> x.cosh().multiply(0.07).add(pair(x, zero, Complex::log).multiply(0.08)), zero);
    }

    /** Its imaginary part at odd order. */
    double cumulant(double theta, int order) {
        Complex sum = Complex.ZERO;
        for (int k = 0; k < NODES; k++) {
            Complex step = ComplexUtils.polar2Complex(RADIUS, 2 * Math.PI * k / NODES);
            sum = sum.add(pressure.apply(step.add(new Complex(0, theta))).divide(step.pow(order)));
        }
        return (order % 2 == 0 ? sum.getReal() : sum.getImaginary())
                * Powers.of(order).factorial()
                / NODES;
    }

    static double[] potentials(int count, double first, double step) {
        return IntStream.range(0, count).mapToDouble(k -> first + k * step).toArray();
    }

    /** chi_1 to chi_4 with stated errors, which are a multiple of the reference table's. */
    List<Datum> stated(double[] potentials, double noise, Random random) {
        var data = new ArrayList<Datum>();
        for (double theta : potentials) {
            for (int n = 1; n <= ERRORS.length; n++) {
                double error = noise * ERRORS[n - 1];
                data.add(new Datum(
                        "at " + theta,
                        Site.ofBaryons(theta, n),
                        Estimate.exact(cumulant(theta, n) + error * random.nextGaussian())
                                .shifted(Origin.input(n + " at " + theta), error)));
            }
        }
        return data;
    }

    /** The same as means of some blocks with their jackknife. Each order follows the one before with a correlation of 0.7, and chi_4 is skewed. */
    List<Datum> measured(double[] potentials, double noise, int blocks, Random random) {
        var data = new ArrayList<Datum>();
        for (double theta : potentials) {
            double[] samples =
                    DoubleStream.generate(random::nextGaussian).limit(blocks).toArray();
            for (int n = 1; n <= ERRORS.length; n++) {
                Arrays.setAll(samples, b -> 0.7 * samples[b] + Math.sqrt(0.51) * random.nextGaussian());
                if (n == ERRORS.length) {
                    Arrays.setAll(samples, b -> (Math.exp(samples[b]) - Math.exp(0.5)) / 2);
                }
                double size = noise * ERRORS[n - 1] * Math.sqrt(blocks);
                double mean = StatUtils.mean(samples);
                double value = cumulant(theta, n) + size * mean;
                double[] replicas = Arrays.stream(samples)
                        .map(x -> value + size * (mean - x) / (blocks - 1))
                        .toArray();
                data.add(new Datum(
                        "at " + theta,
                        Site.ofBaryons(theta, n),
                        new Estimate(value, Map.of(Origin.statistics("at " + theta), replicas))));
            }
        }
        return data;
    }

    private static Complex pair(Complex x, Complex place, UnaryOperator<Complex> function) {
        return function.apply(Complex.ONE.subtract(x.cosh().divide(place.cosh())))
                .add(function.apply(
                        Complex.ONE.subtract(x.cosh().divide(place.cosh().conjugate()))))
                .divide(2);
    }

    /** The w with w exp(w) = z, by Newton's method. */
    private static Complex lambert(Complex z) {
        Complex w = z;
        for (int step = 0; step < 12; step++) {
            w = w.subtract(w.subtract(z.multiply(w.negate().exp())).divide(w.add(1)));
        }
        return w;
    }
}
