package org.fugacity.reduction;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Origin;
import org.fugacity.numerics.Powers;

/**
 * The share of each coefficient's variance that more sources in some groups would remove. Let g be a configuration's
 * linear effect on a coefficient, and g_A and g_B the same from two halves of those sources. Their noise is independent,
 * so g^2 - g_A g_B is an unbiased estimate of the noise's variance, at every order.
 *
 * <p>Here g = L (w - mean) for the products w. With a = w - w_A and b = w - w_B, the estimate is
 * L [w (a + b)' - a b'] L' - (L mean) L (a + b), so two running sums serve whatever L and the mean turn out to be.
 */
final class NoiseShares {
    private final Packing packing;
    private final double[][] outer;
    private final double[] differences;
    private boolean halved = true;

    NoiseShares(Packing packing) {
        this.packing = packing;
        outer = new double[packing.length()][packing.length()];
        differences = new double[packing.length()];
    }

    /** Adds a configuration's products, from all sources and from each half if that has enough. */
    void add(Terms whole, Optional<List<Terms>> halves) {
        halved &= halves.isPresent();
        if (!halved) {
            return;
        }
        double[] w = packing.pack(whole);
        double[] a = Vectors.plus(w, -1, packing.pack(halves.orElseThrow().get(0)));
        double[] b = Vectors.plus(w, -1, packing.pack(halves.orElseThrow().get(1)));
        for (int i = 0; i < w.length; i++) {
            differences[i] += a[i] + b[i];
            double[] row = outer[i];
            for (int j = 0; j < w.length; j++) {
                row[j] += w[i] * (a[j] + b[j]) - a[i] * b[j];
            }
        }
    }

    /**
     * The shares of the given coefficients; none if half of the sources are too few for the order.
     *
     * @param count the ensemble's configurations, some of which may lack the group
     * @param reading a coefficient, given changes of ln Z and of the operators' means
     */
    Map<Powers, Double> of(
            Map<Powers, Estimate> coefficients,
            String origin,
            int count,
            Effects effects,
            ToDoubleBiFunction<Terms, Powers> reading) {
        var shares = new TreeMap<Powers, Double>();
        if (!halved) {
            return shares;
        }
        List<Terms> ofEachTerm = IntStream.range(0, packing.length())
                .mapToObj(i -> {
                    double[] unit = new double[packing.length()];
                    unit[i] = 1;
                    return effects.ofChange(packing.unpack(unit));
                })
                .toList();
        double[] mean = packing.pack(effects.mean());
        coefficients.forEach((powers, estimate) -> {
            if (!estimate.isKnown()) {
                return;
            }
            double[] l = ofEachTerm.stream()
                    .mapToDouble(effect -> reading.applyAsDouble(effect, powers))
                    .toArray();
            double[] outerTimesL =
                    Arrays.stream(outer).mapToDouble(row -> Vectors.dot(row, l)).toArray();
            double noise = Vectors.dot(l, outerTimesL) - Vectors.dot(l, mean) * Vectors.dot(l, differences);
            Estimate own = estimate.only(Origin.statistics(origin)::equals);
            double variance = own.covariance(own) * count * (count - 1.0);
            if (variance > 0) {
                shares.put(powers, Math.max(0, Math.min(1, noise / variance)));
            }
        });
        return shares;
    }
}
