package org.fugacity.reduction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.fugacity.api.ensemble.Flavour;
import org.fugacity.api.ensemble.Measurement;
import org.fugacity.api.ensemble.Observable;

/**
 * X on one configuration as a polynomial in x = mu_B/T, and its exponential without the bias of the noise.
 *
 * <p>That is e^(mean) times, for each set of N samples, the {@link UnbiasedProducts} of their deviations from the mean.
 * They are taken here at a given x, as numbers, so they go on beyond the order of the series, up to N factors.
 */
final class Exponent {
    /** The next term is below 1e-8 while the noise of X is below 1. */
    private static final int MOST_FACTORS = 16;

    /** The real parts of the even coefficients, and the imaginary parts of the odd ones. */
    private final double[] mean;

    /** The part of the mean that comes from sets of a single source. */
    private double[] lone;

    /** For each other set, its sources' deviations. */
    private final List<List<double[]>> sets = new ArrayList<>();

    /**
     * An estimate of e^X.
     *
     * @param biased the same, enlarged by the size of the bias that is left
     */
    record Weight(Dual value, Dual biased) {}

    Exponent(Measurement measurement, TraceIndex index, int order, int nt) {
        double[] traces = new double[index.length()];
        var groups = new TreeSet<String>();
        for (Flavour flavour : Flavour.values()) {
            index.put(traces, flavour, measurement.traces(flavour).known());
            groups.addAll(measurement.traces(flavour).groups());
        }
        lone = new double[order + 1];
        for (String group : groups) {
            for (SampleSet set : SampleSet.split(measurement, group, index)) {
                double[] own = set.mean();
                traces = Vectors.plus(traces, 1, own);
                if (set.size() == 1) {
                    lone = Vectors.plus(lone, 1, series(own, index, order, nt));
                } else if (set.weightOrders().lowest() <= order) {
                    sets.add(IntStream.range(0, set.size())
                            .mapToObj(source -> series(set.deviation(source, own), index, order, nt))
                            .toList());
                }
            }
        }
        mean = series(traces, index, order, nt);
    }

    /** Every quark has a mu = x/(3 Nt), and a quarter of ln det M. */
    private static double[] series(double[] traces, TraceIndex index, int order, int nt) {
        double[] series = new double[order + 1];
        double factor = 0.25;
        for (int n = 1; n <= order; n++) {
            factor /= 3.0 * nt * n;
            for (Flavour flavour : Flavour.UDS) {
                series[n] += factor * traces[index.of(flavour, Observable.LNDET, n)];
            }
        }
        return series;
    }

    /** The coefficient of x^2. */
    double second() {
        return mean[2];
    }

    /**
     * The exponential of some of the orders.
     *
     * @param offset is taken off the coefficient of x^2
     * @param neighbour another configuration, by which the noise of single sources is bounded
     */
    Weight exp(double x, IntPredicate orders, double offset, Exponent neighbour) {
        var monomials = new Dual[mean.length];
        Arrays.setAll(monomials, n -> n > 0 && orders.test(n) ? monomial(x, n) : Dual.ZERO);
        Dual value = sum(mean, monomials).plus(monomials[2].times(-offset)).exp();
        Dual step = sum(Vectors.plus(lone, -1, neighbour.lone), monomials);
        Dual bias = nextTerm(step.squaredModulus().times(0.5), 1);
        for (List<double[]> set : sets) {
            int sources = set.size();
            var e = new Dual[Math.min(sources, MOST_FACTORS) + 1];
            Arrays.setAll(e, k -> k == 0 ? Dual.ONE : Dual.ZERO);
            Dual squares = Dual.ZERO;
            for (int source = 0; source < sources; source++) {
                Dual deviation = sum(set.get(source), monomials);
                squares = squares.plus(deviation.squaredModulus());
                for (int k = Math.min(e.length - 1, source + 1); k > 0; k--) {
                    e[k] = e[k].plus(deviation.times(e[k - 1]));
                }
            }
            Dual factor = Dual.ONE;
            double choices = 1;
            for (int k = 1; k < e.length; k++) {
                choices *= sources - k + 1;
                factor = factor.plus(e[k].times(1 / choices));
            }
            value = value.times(factor);
            bias = bias.plus(nextTerm(squares.times(1.0 / sources / (sources - 1)), e.length - 1));
        }
        return new Weight(value, value.times(Dual.ONE.plus(bias)));
    }

    /** Gaussian noise of this variance multiplies e^X by e^(v/2). This is its first term that has more factors. */
    private static Dual nextTerm(Dual variance, int factors) {
        Dual term = Dual.ONE;
        for (int k = 1; k <= factors / 2 + 1; k++) {
            term = term.times(variance).times(0.5 / k);
        }
        return term;
    }

    private static Dual monomial(double x, int n) {
        double value = Math.pow(x, n);
        double slope = n * Math.pow(x, n - 1);
        return n % 2 == 0 ? new Dual(value, 0, slope, 0) : new Dual(0, value, 0, slope);
    }

    private static Dual sum(double[] coefficients, Dual[] monomials) {
        Dual sum = Dual.ZERO;
        for (int n = 1; n < coefficients.length; n++) {
            sum = sum.plus(monomials[n].times(coefficients[n]));
        }
        return sum;
    }
}
