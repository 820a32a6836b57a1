package org.fugacity.reduction;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleBiFunction;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Origin;
import org.fugacity.numerics.Powers;

/**
 * The share of each coefficient's variance that more sources in some groups would remove. Let g be a configuration's
 * linear effect on a coefficient, and g_A and g_B the same from two halves of those sources. Their noise is independent,
 * so g^2 - g_A g_B is an unbiased estimate of the noise's variance, at every order.
 */
final class NoiseShares {
    private record Halves(Terms whole, Terms first, Terms second) {}

    private final List<Halves> configurations = new ArrayList<>();
    private boolean halved = true;

    /** Adds a configuration's products, from all sources and from each half if that has enough. */
    void add(Terms whole, Optional<List<Terms>> halves) {
        halved &= halves.isPresent();
        if (halved) {
            configurations.add(new Halves(
                    whole, halves.orElseThrow().get(0), halves.orElseThrow().get(1)));
        }
    }

    /** Turns the products into their effects, once all configurations are added. */
    void linearise(Effects effects) {
        configurations.replaceAll(
                each -> new Halves(effects.of(each.whole), effects.of(each.first), effects.of(each.second)));
    }

    /**
     * The shares of the given coefficients; none if half of the sources are too few for the order.
     *
     * @param count the ensemble's configurations, some of which may lack the group
     * @param reading a coefficient, given changes of ln Z and of the operators' means
     */
    Map<Powers, Double> of(
            Map<Powers, Estimate> coefficients, String origin, int count, ToDoubleBiFunction<Terms, Powers> reading) {
        var shares = new TreeMap<Powers, Double>();
        coefficients.forEach((powers, estimate) -> {
            if (!halved || !estimate.isKnown()) {
                return;
            }
            double noise = configurations.stream()
                    .mapToDouble(each -> Math.pow(reading.applyAsDouble(each.whole, powers), 2)
                            - reading.applyAsDouble(each.first, powers) * reading.applyAsDouble(each.second, powers))
                    .sum();
            Estimate own = estimate.only(Origin.statistics(origin)::equals);
            double variance = own.covariance(own) * count * (count - 1.0);
            if (variance > 0) {
                shares.put(powers, Math.max(0, Math.min(1, noise / variance)));
            }
        });
        return shares;
    }
}
