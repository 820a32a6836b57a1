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
    private final Multiplier multiplier;
    private final Multiplier.Product ofAny;
    private final Terms ofMean;
    private final List<Factor> factors = new ArrayList<>();

    /**
     * Multiplies out.
     *
     * @param mean X and the O's from the mean of every trace
     */
    ConfigurationProducts(
            SeriesAlgebra algebra, Multiplier multiplier, Terms mean, Map<String, List<UnbiasedProducts>> groups) {
        this.algebra = algebra;
        this.multiplier = multiplier;
        var all = new Orders(0, algebra.order());
        var any = new Multiplier.Factor(all, all, false);
        ofAny = multiplier.of(any, any);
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
        return all.stream().reduce(ofMean, this::times).map(multiplier::mirror).map(algebra::surviving);
    }

    private Terms times(Terms a, Terms b) {
        Terms product = a.zero();
        ofAny.addTo(product, a, b);
        return product;
    }
}
