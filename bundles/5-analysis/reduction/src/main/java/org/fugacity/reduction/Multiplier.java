package org.fugacity.reduction;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.fugacity.numerics.Powers;

/**
 * Multiplies {@link Terms} in the potentials of u, d and s, the operators by the product rule. This is most of a
 * reduction's time, so the pairs of terms that can contribute are listed once. All series are symmetric in u and d, so
 * only the terms with no more powers of d than of u are read and written, until {@link #mirror} fills in the others.
 */
final class Multiplier {
    /**
     * Where the terms of a factor can be other than zero.
     *
     * @param unmixed whether each of its terms has one quark's potential alone, as X and the O's do
     */
    record Factor(Orders weight, Orders operator, boolean unmixed) {}

    private final SeriesAlgebra algebra;
    private final List<Powers> terms;
    private final int[] mirrored;
    private final Map<List<Factor>, Product> products = new HashMap<>();

    Multiplier(SeriesAlgebra algebra) {
        this.algebra = algebra;
        terms = algebra.terms();
        mirrored = terms.stream()
                .mapToInt(term -> algebra.index(
                        term.get(0) < term.get(1) ? Powers.of(term.get(1), term.get(0), term.get(2)) : term))
                .toArray();
    }

    /** The product of any two factors of certain kinds. */
    static final class Product {
        /** In threes: a term of the first factor, one of the second, and that of their product. */
        private final int[] ofWeight;

        private final int[] ofOperator;

        private Product(int[] ofWeight, int[] ofOperator) {
            this.ofWeight = ofWeight;
            this.ofOperator = ofOperator;
        }

        void addTo(Terms sum, Terms a, Terms b) {
            add(sum.weight(), a.weight(), b.weight());
            for (int o = 0; o < sum.operators(); o++) {
                add(sum.operator(o), a.weight(), a.operator(o), b.weight(), b.operator(o));
            }
        }

        private void add(double[] sum, double[] a, double[] b) {
            int[] terms = ofWeight;
            for (int n = 0; n < terms.length; n += 3) {
                sum[terms[n + 2]] += a[terms[n]] * b[terms[n + 1]];
            }
        }

        private void add(double[] sum, double[] a, double[] da, double[] b, double[] db) {
            int[] terms = ofOperator;
            for (int n = 0; n < terms.length; n += 3) {
                int i = terms[n];
                int j = terms[n + 1];
                sum[terms[n + 2]] += da[i] * b[j] + a[i] * db[j];
            }
        }
    }

    Product of(Factor a, Factor b) {
        return products.computeIfAbsent(
                List.of(a, b),
                unused -> new Product(
                        pairs(a, (i, j) -> a.weight.has(i) && b.weight.has(j)),
                        pairs(
                                a,
                                (i, j) -> (a.operator.has(i) && b.weight.has(j))
                                        || (a.weight.has(i) && b.operator.has(j)))));
    }

    private int[] pairs(Factor first, BiPredicate<Integer, Integer> orders) {
        IntStream.Builder pairs = IntStream.builder();
        for (int i = 0; i < terms.size(); i++) {
            Powers term = terms.get(i);
            int[] targets = algebra.productsOf(i);
            if (first.unmixed && !term.exponents().contains(term.order())) {
                continue;
            }
            for (int j = 0; j < targets.length; j++) {
                if (mirrored[targets[j]] == targets[j]
                        && orders.test(term.order(), terms.get(j).order())) {
                    pairs.add(mirrored[i]).add(mirrored[j]).add(targets[j]);
                }
            }
        }
        return pairs.build().toArray();
    }

    /** A whole series from its half. */
    double[] mirror(double[] half) {
        double[] whole = new double[half.length];
        for (int i = 0; i < whole.length; i++) {
            whole[i] = half[mirrored[i]];
        }
        return whole;
    }
}
