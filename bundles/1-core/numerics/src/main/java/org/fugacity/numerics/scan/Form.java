package org.fugacity.numerics.scan;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.fugacity.numerics.Powers;

/**
 * A series that a family of cumulants may follow. Each term gives its share of the cumulant at any site.
 *
 * @param head the first terms, whose coefficients are free
 * @param tail the others, each scaled to its size if the series' singularity is of natural strength
 * @param weakest the least share of that strength that the tail may have
 * @param widening of the error that the tail leaves: real terms are not independent, and may all pull one way
 */
record Form(List<ToDoubleFunction<Site>> head, List<ToDoubleFunction<Site>> tail, double weakest, double widening) {
    private static final int TAIL = 16;

    private static final double PERIODIC_WIDENING = 1.15;
    private static final double TAYLOR_WIDENING = 2.8;

    /** The radii of convergence of a series in u = cosh(mu_B/T) - 1, which is -2 at the Roberge-Weiss transition. */
    private static final double[] PERIODIC_RADII = {1.9, 2.4, 3.2, 4.5, 7};

    /** The radii of convergence of a Taylor series, over the scan's reach or over {@link #SHORTEST}. */
    private static final double[] RADII = {0.9, 1.05, 1.25, 1.5, 1.9};

    private static final double SHORTEST = Math.PI / 2;

    /** In two potentials the tail has so many orders beyond the head. */
    private static final int ORDERS_IN_PLANE = 12;

    /** There it also holds low terms that nothing measures, so the data cannot show it to be weak. */
    private static final double WEAKEST_IN_PLANE = 0.3;

    /**
     * Series in u, which are periodic as the pressure is below the Roberge-Weiss temperature, and series in mu_B, which hold above it too.
     *
     * @param wanted the cumulants at zero mu that the head stands for, in rising order; all of one order in mu_Q and mu_S
     */
    static List<Form> alongAxis(List<Powers> wanted, double reach) {
        Powers first = wanted.get(0);
        List<Powers> tail = IntStream.range(wanted.size(), wanted.size() + TAIL)
                .mapToObj(k -> Powers.of(first.get(0) + 2 * k, first.get(1), first.get(2)))
                .toList();
        return Stream.concat(
                        Arrays.stream(PERIODIC_RADII).mapToObj(radius -> periodic(wanted, radius)),
                        taylor(wanted, tail, reach, 0))
                .toList();
    }

    /** Taylor series in mu_B and mu_S, for cumulants of one order in mu_Q. */
    static List<Form> inPlane(List<Powers> wanted, double reach) {
        int charge = wanted.get(0).get(1);
        int order = wanted.stream().mapToInt(Powers::order).max().orElseThrow();
        List<Powers> tail = Powers.even(3, order + ORDERS_IN_PLANE).stream()
                .filter(powers -> powers.get(1) == charge && powers.order() > 0 && !wanted.contains(powers))
                .toList();
        return taylor(wanted, tail, reach, WEAKEST_IN_PLANE).toList();
    }

    /** A logarithmic singularity of the pressure gives u^k the coefficient 1/(k radius^k), and each derivative across a factor k. */
    private static Form periodic(List<Powers> wanted, double radius) {
        int across = Site.atZero(wanted.get(0)).across();
        int lowest = wanted.get(0).get(0) == 0 ? 0 : 1;
        int free = lowest + wanted.size();
        return new Form(
                IntStream.range(lowest, free).mapToObj(k -> periodic(k, 1)).toList(),
                IntStream.range(free, free + TAIL)
                        .mapToObj(k -> periodic(k, Math.pow(k, across - 1 - across % 2) * Math.pow(radius, 1 - k)))
                        .toList(),
                0,
                PERIODIC_WIDENING);
    }

    /** u^k, or its derivative for a family that is odd in mu_B. The second derivative is k^2 u^k + k (2k - 1) u^(k - 1). */
    private static ToDoubleFunction<Site> periodic(int k, double size) {
        return site -> {
            double[] factors = new double[k + 2];
            factors[k] = size;
            for (int n = site.powers().get(0) + site.across() % 2; n > 1; n -= 2) {
                for (int j = 0; j <= k; j++) {
                    factors[j] = j * j * factors[j] + (j + 1) * (2 * j + 1) * factors[j + 1];
                }
            }
            var polynomial = new PolynomialFunction(factors);
            double u = Math.cos(site.baryon()) - 1;
            return site.isOdd()
                    ? Math.sin(site.baryon()) * polynomial.derivative().value(u)
                    : polynomial.value(u);
        };
    }

    /** The same singularity gives a cumulant of order n the size (n - 1)!/radius^n. */
    private static Stream<Form> taylor(List<Powers> head, List<Powers> tail, double reach, double weakest) {
        int lowest = head.get(0).order();
        return Arrays.stream(RADII)
                .map(share -> share * Math.max(reach, SHORTEST))
                .mapToObj(radius -> new Form(
                        head.stream().map(powers -> monomial(powers, 1)).toList(),
                        tail.stream()
                                .map(powers -> monomial(
                                        powers,
                                        Powers.of(powers.order() - 1).factorial()
                                                / Powers.of(lowest - 1).factorial()
                                                * Math.pow(radius, lowest - powers.order())))
                                .toList(),
                        weakest,
                        TAYLOR_WIDENING));
    }

    /** chi_n(i theta) = sum_m chi_m(0) (i theta)^(m - n)/(m - n)!, in each potential. */
    static ToDoubleFunction<Site> monomial(Powers term, double size) {
        return site -> {
            int b = term.get(0) - site.powers().get(0);
            int s = term.get(2) - site.powers().get(2);
            return b < 0 || s < 0
                    ? 0
                    : ((b + s) / 2 % 2 == 0 ? size : -size) * power(site.baryon(), b) * power(site.strangeness(), s);
        };
    }

    /** x^n/n!. */
    private static double power(double x, int n) {
        double product = 1;
        for (int k = 1; k <= n; k++) {
            product *= x / k;
        }
        return product;
    }
}
