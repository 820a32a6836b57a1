package org.fugacity.reduction;

import java.util.Arrays;
import java.util.List;

/**
 * e^X and O e^X on one configuration, with each product of k traces taken over k different sources:
 * e^X = sum_k e_k(X_1..X_N)/(N (N-1) ... (N-k+1)), e_k the elementary symmetric polynomials. O e^X is its derivative by
 * t at X_j + t O_j. The time is linear in N.
 *
 * <p>Whatever all sources have in common factors out of that sum exactly. So their mean is exponentiated directly, and
 * the recurrence sees only the deviations from it, which spares it the cancellation between large terms.
 */
final class UnbiasedProducts {
    private UnbiasedProducts() {}

    /** The samples must be none, or outnumber the order. */
    static Terms exponentiate(SeriesAlgebra algebra, Terms known, List<Terms> samples) {
        Terms centre = known;
        Terms scatter = known.with(algebra.one(), unused -> algebra.zero());
        if (!samples.isEmpty()) {
            Terms mean = Terms.mean(samples);
            centre = known.plus(1, mean);
            scatter = overDistinctSources(algebra, samples, mean);
        }
        return product(algebra, centre, scatter);
    }

    private static Terms product(SeriesAlgebra algebra, Terms centre, Terms scatter) {
        double[] exp = algebra.exp(centre.weight());
        return centre.with(
                        scatter.weight(),
                        o -> SeriesAlgebra.plus(
                                scatter.operator(o), 1, algebra.times(centre.operator(o), scatter.weight())))
                .map(series -> algebra.times(exp, series));
    }

    private static Terms overDistinctSources(SeriesAlgebra algebra, List<Terms> samples, Terms mean) {
        int highest = algebra.order() + 1;
        Terms[] e = new Terms[highest + 1];
        Arrays.setAll(e, k -> mean.with(k == 0 ? algebra.one() : algebra.zero(), unused -> algebra.zero()));
        for (Terms sample : samples) {
            Terms x = sample.plus(-1, mean);
            // e_k += X_j e_(k-1), in place. X has no constant, so e_k starts at order k and its derivative at k - 1.
            for (int k = highest; k >= 1; k--) {
                algebra.addProduct(e[k].weight(), x.weight(), e[k - 1].weight(), k - 1);
                for (int o = 0; o < x.operators(); o++) {
                    algebra.addProduct(e[k].operator(o), x.operator(o), e[k - 1].weight(), k - 1);
                    algebra.addProduct(e[k].operator(o), x.weight(), e[k - 1].operator(o), Math.max(0, k - 2));
                }
            }
        }
        Terms sum = e[0];
        double choices = 1;
        for (int k = 1; k <= highest; k++) {
            choices *= samples.size() - k + 1;
            sum = sum.plus(1 / choices, e[k]);
        }
        return sum;
    }
}
