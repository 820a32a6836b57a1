package org.fugacity.reduction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.fugacity.api.ensemble.ImaginaryMu;
import org.fugacity.numerics.Basis;
import org.fugacity.numerics.Powers;

/**
 * Power series in the potentials of (u, d, s) or of (l, h), truncated at a total order. A series is an array of its coefficients,
 * sorted by total order, so that the constant comes first. Every source takes hundreds of their products, so they are plain
 * numbers here, and become a {@link org.fugacity.numerics.Series} with errors only in the {@link Expansion}.
 *
 * <p>The variables are nu = mu/i. Even derivatives by mu are real and odd ones imaginary, so in nu every series is real.
 */
final class SeriesAlgebra {
    static final int QUARKS = Basis.FLAVOURS.variables();

    private final Basis basis;
    private final int order;
    private final boolean atZeroMu;
    private final List<Powers> terms = new ArrayList<>();
    private final Map<Powers, Integer> indices = new HashMap<>();
    /** Where the terms of each total order begin. */
    private final int[] start;
    /** product[i][j] is where term i times term j lies, for every j that survives the truncation. */
    private final int[][] product;

    /** In the basis FLAVOURS or LIGHT_HEAVY. */
    SeriesAlgebra(Basis basis, int order, ImaginaryMu about) {
        this.atZeroMu = about.isZero();
        this.basis = basis;
        this.order = order;
        start = new int[order + 2];
        for (int total = 0; total <= order; total++) {
            for (int light = 0; light <= total; light++) {
                for (int u = 0; u <= (basis == Basis.FLAVOURS ? light : 0); u++) {
                    Powers term = basis == Basis.FLAVOURS
                            ? Powers.of(u, light - u, total - light)
                            : Powers.of(light, total - light);
                    indices.put(term, terms.size());
                    terms.add(term);
                }
            }
            start[total + 1] = terms.size();
        }
        product = terms.stream()
                .map(a -> terms.subList(0, start[order - a.order() + 1]).stream()
                        .mapToInt(b -> index(Powers.of(IntStream.range(0, basis.variables())
                                .map(v -> a.get(v) + b.get(v))
                                .toArray())))
                        .toArray())
                .toArray(int[][]::new);
    }

    Basis basis() {
        return basis;
    }

    int order() {
        return order;
    }

    int index(Powers powers) {
        return Objects.requireNonNull(indices.get(powers));
    }

    double[] zero() {
        return new double[terms.size()];
    }

    double[] one() {
        double[] one = zero();
        one[0] = 1;
        return one;
    }

    List<Powers> terms() {
        return terms;
    }

    /** Where this term times each of the first few lies; the others' products are beyond the order. */
    int[] productsOf(int term) {
        return product[term];
    }

    /** Zeros of a cost nothing. */
    double[] times(double[] a, double[] b) {
        double[] result = zero();
        for (int i = 0; i < a.length; i++) {
            double factor = a[i];
            if (factor != 0) {
                int[] target = product[i];
                for (int j = 0; j < target.length; j++) {
                    result[target[j]] += factor * b[j];
                }
            }
        }
        return result;
    }

    /** e^x, for x without a constant. */
    double[] exp(double[] x) {
        double[] result = one();
        for (int k = order; k >= 1; k--) {
            result = Vectors.plus(one(), 1.0 / k, times(x, result));
        }
        return result;
    }

    /** ln z, for a {@link #surviving} z with the constant 1. */
    double[] log(double[] z) {
        return powerSeries(z, k -> k == 0 ? 0 : (k % 2 == 0 ? -1.0 : 1.0) / k);
    }

    /** 1/z, likewise. */
    double[] reciprocal(double[] z) {
        return powerSeries(z, k -> k % 2 == 0 ? 1 : -1);
    }

    /** The terms that have a mean. At zero mu the odd ones vanish, by charge conjugation. */
    List<Powers> surviving() {
        return atZeroMu ? Powers.even(basis.variables(), order) : Powers.all(basis.variables(), order);
    }

    /** Without the others. */
    double[] surviving(double[] series) {
        double[] kept = series.clone();
        for (int odd = 1; atZeroMu && odd <= order; odd += 2) {
            Arrays.fill(kept, start[odd], start[odd + 1], 0);
        }
        return kept;
    }

    /** ln <e^X> and each <O e^X>/<e^X>. */
    Terms averages(Terms mean) {
        double[] reciprocal = reciprocal(mean.weight());
        return mean.with(log(mean.weight()), o -> times(mean.operator(o), reciprocal));
    }

    /** A series of the three quarks at mu_u = mu_d, as one in (l, h). The terms that fall together are neighbours. */
    double[] toLightHeavy(double[] series) {
        double[] result = new double[(order + 1) * (order + 2) / 2];
        int from = 0;
        int to = 0;
        for (int total = 0; total <= order; total++) {
            for (int light = 0; light <= total; light++, to++) {
                for (int u = 0; u <= light; u++) {
                    result[to] += series[from++];
                }
            }
        }
        return result;
    }

    /** The sum of coefficient(k) (z - 1)^k by Horner's rule; at zero mu, z - 1 starts at the second order. */
    private double[] powerSeries(double[] z, IntToDoubleFunction coefficient) {
        double[] excess = z.clone();
        excess[0] = 0;
        double[] result = zero();
        for (int k = atZeroMu ? order / 2 : order; k >= 0; k--) {
            result = times(excess, result);
            result[0] += coefficient.applyAsDouble(k);
        }
        return result;
    }
}
