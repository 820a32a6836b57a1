package org.fugacity.reduction;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The surviving terms of e^X and O e^X on one configuration. Sets of samples are independent, so it is the exponential of
 * the mean times each set's own unbiased factor.
 */
final class ConfigurationProducts {
    private record Factor(String group, Terms whole, Optional<List<Terms>> halves) {}

    private final SeriesAlgebra algebra;
    private final Terms ofMean;
    private final List<Factor> factors = new ArrayList<>();

    /**
     * Multiplies out.
     *
     * @param mean X and the O's from the mean of every trace
     */
    ConfigurationProducts(SeriesAlgebra algebra, Terms mean, Map<String, List<UnbiasedProducts>> groups) {
        this.algebra = algebra;
        double[] exp = algebra.exp(mean.weight());
        ofMean = mean.with(exp, o -> algebra.times(mean.operator(o), exp));
        new TreeMap<>(groups)
                .forEach((group, sets) ->
                        sets.forEach(set -> factors.add(new Factor(group, set.whole(), set.halves()))));
    }

    Terms whole() {
        return product(factors.stream().map(Factor::whole).toList());
    }

    /** Two estimates, each from one half of these groups' sources and all of the others'. Empty if a half has too few. */
    Optional<List<Terms>> halves(Collection<String> groups) {
        if (factors.stream().anyMatch(factor -> groups.contains(factor.group) && factor.halves.isEmpty())) {
            return Optional.empty();
        }
        return Optional.of(List.of(half(groups, 0), half(groups, 1)));
    }

    private Terms half(Collection<String> groups, int half) {
        return product(factors.stream()
                .map(factor -> groups.contains(factor.group)
                        ? factor.halves.orElseThrow().get(half)
                        : factor.whole)
                .toList());
    }

    private Terms product(List<Terms> all) {
        return all.stream().reduce(ofMean, this::times).map(algebra::surviving);
    }

    /** The operators are derivatives of the weight, and follow the product rule. */
    private Terms times(Terms a, Terms b) {
        return a.with(
                algebra.times(a.weight(), b.weight()),
                o -> Vectors.plus(
                        algebra.times(a.operator(o), b.weight()), 1, algebra.times(a.weight(), b.operator(o))));
    }
}
