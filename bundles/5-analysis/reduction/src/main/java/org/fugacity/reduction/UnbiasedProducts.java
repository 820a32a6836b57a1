package org.fugacity.reduction;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * One set's factor of e^X and O e^X, with each product of k traces taken over k different sources:
 * sum_k e_k(X_1..X_N)/(N (N-1) ... (N-k+1)), e_k the elementary symmetric polynomials. O e^X is its derivative by t at
 * X_j + t O_j. The time is linear in N.
 *
 * <p>Whatever all sources have in common factors out of that sum exactly. So their mean is left to be exponentiated
 * directly, and the recurrence sees only the deviations from it, which spares it the cancellation between large terms.
 */
final class UnbiasedProducts {
    private final Multiplier multiplier;
    private final TraceSeries series;
    private final SampleSet set;
    private final double[] mean;
    private final Orders weight;
    private final Orders operator;
    private final int factors;
    private final Terms[] firstHalf;
    private final Terms[] secondHalf;

    UnbiasedProducts(Multiplier multiplier, TraceSeries series, SampleSet set) {
        this.multiplier = multiplier;
        this.series = series;
        this.set = set;
        mean = set.mean();
        weight = set.weightOrders();
        operator = set.operatorOrders();
        factors = set.factorsWithOperator();
        firstHalf = symmetricPolynomials(0, set.size() / 2);
        secondHalf = symmetricPolynomials(set.size() / 2, set.size());
    }

    /** The traces that were taken off every sample. */
    double[] mean() {
        return mean;
    }

    /** From all sources: e_k of both halves is the sum of e_i of one times e_(k-i) of the other. */
    Terms whole() {
        Terms[] e = firstHalf.clone();
        for (int k = 1; k <= factors; k++) {
            e[k] = firstHalf[k].plus(1, secondHalf[k]);
            for (int i = 1; i < k; i++) {
                product(i, k - i).addTo(e[k], firstHalf[i], secondHalf[k - i]);
            }
        }
        return overDistinctSources(e, set.size());
    }

    /** From each half of the sources alone; empty if a half has too few. */
    Optional<List<Terms>> halves() {
        int half = set.size() / 2;
        return half < factors
                ? Optional.empty()
                : Optional.of(List.of(
                        overDistinctSources(firstHalf, half), overDistinctSources(secondHalf, set.size() - half)));
    }

    private Terms[] symmetricPolynomials(int from, int to) {
        Terms[] e = empty();
        List<Multiplier.Product> oneMore =
                IntStream.range(1, factors).mapToObj(k -> product(1, k)).toList();
        for (int source = from; source < to; source++) {
            Terms x = series.of(set.deviation(source, mean));
            for (int k = Math.min(factors, source - from + 1); k > 1; k--) {
                oneMore.get(k - 2).addTo(e[k], x, e[k - 1]);
            }
            e[1].add(1, x);
        }
        return e;
    }

    /** Of a product of i samples and one of j. */
    private Multiplier.Product product(int i, int j) {
        return multiplier.of(factor(i), factor(j));
    }

    private Multiplier.Factor factor(int samples) {
        return new Multiplier.Factor(
                weight.power(samples), weight.power(samples - 1).times(operator), samples == 1);
    }

    private Terms[] empty() {
        Terms zero = series.of(new double[mean.length]);
        Terms[] e = new Terms[factors + 1];
        Arrays.setAll(e, k -> zero.zero());
        e[0].weight()[0] = 1;
        return e;
    }

    private Terms overDistinctSources(Terms[] e, int sources) {
        Terms sum = e[0].map(double[]::clone);
        double choices = 1;
        for (int k = 1; k <= Math.min(factors, sources); k++) {
            choices *= sources - k + 1;
            sum.add(1 / choices, e[k]);
        }
        return sum.map(multiplier::mirror);
    }
}
