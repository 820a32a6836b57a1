package org.fugacity.reduction;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import org.fugacity.api.ensemble.Estimate;
import org.fugacity.api.ensemble.Powers;

/**
 * The share of each coefficient's variance that more sources would remove. Let g be a configuration's linear effect on a
 * coefficient, and g_A and g_B the same from two halves of its sources. Their noise is independent, so g^2 - g_A g_B is
 * an unbiased estimate of the noise's variance, at every order.
 */
final class NoiseShares {
    private final SeriesAlgebra algebra;
    private final List<Terms> whole = new ArrayList<>();
    private final List<Terms> first = new ArrayList<>();
    private final List<Terms> second = new ArrayList<>();
    private boolean halved = true;

    NoiseShares(SeriesAlgebra algebra) {
        this.algebra = algebra;
    }

    /** Adds a configuration, whose products from all sources are given. */
    void add(Terms products, Terms known, List<Terms> samples) {
        int half = samples.size() / 2;
        halved &= samples.isEmpty() || half > algebra.order();
        if (halved) {
            whole.add(products);
            first.add(samples.isEmpty() ? products : products(known, samples.subList(0, half)));
            second.add(samples.isEmpty() ? products : products(known, samples.subList(half, samples.size())));
        }
    }

    /**
     * The shares of the given coefficients; none if half of the sources are too few for the order.
     *
     * @param reading a coefficient, given ln Z and the operators' means, or changes of these
     */
    Map<Powers, Double> of(
            Map<Powers, Estimate> coefficients, String origin, BiFunction<Terms, Powers, Double> reading) {
        if (!halved || whole.size() < 2) {
            return Map.of();
        }
        Terms mean = Terms.mean(whole);
        double[] reciprocal = algebra.reciprocal(mean.weight());
        var noise = new TreeMap<Powers, Double>();
        for (int c = 0; c < whole.size(); c++) {
            Terms g = effect(whole.get(c), mean, reciprocal);
            Terms a = effect(first.get(c), mean, reciprocal);
            Terms b = effect(second.get(c), mean, reciprocal);
            for (Powers powers : coefficients.keySet()) {
                noise.merge(
                        powers,
                        Math.pow(reading.apply(g, powers), 2) - reading.apply(a, powers) * reading.apply(b, powers),
                        Double::sum);
            }
        }
        var shares = new TreeMap<Powers, Double>();
        coefficients.forEach((powers, estimate) -> {
            var own = new Estimate(estimate.value(), Map.of(origin, estimate.replicas(origin)));
            double variance = own.covariance(own) * whole.size() * (whole.size() - 1);
            if (variance > 0) {
                shares.put(powers, Math.max(0, Math.min(1, noise.getOrDefault(powers, 0.0) / variance)));
            }
        });
        return shares;
    }

    private Terms products(Terms known, List<Terms> samples) {
        return UnbiasedProducts.exponentiate(algebra, known, samples).map(algebra::even);
    }

    /** d ln Z = dZ/Z and d(W/Z) = dW/Z - (W/Z) dZ/Z. */
    private Terms effect(Terms configuration, Terms mean, double[] reciprocal) {
        Terms relative = configuration.plus(-1, mean).map(series -> algebra.times(series, reciprocal));
        return relative.with(
                relative.weight(),
                o -> SeriesAlgebra.plus(
                        relative.operator(o),
                        -1,
                        algebra.times(algebra.times(mean.operator(o), reciprocal), relative.weight())));
    }
}
