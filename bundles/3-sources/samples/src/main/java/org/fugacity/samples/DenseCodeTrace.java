package org.fugacity.samples;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.fugacity.api.ensemble.Observable;
import org.jspecify.annotations.Nullable;

/**
 * A trace as a sum of DenseCode's operators. With A_k = M^-1 d^k M/dmu^k and A_0 = M^-1, operator 5p + k + 1 is the
 * product p followed by A_k, starting from p = 0. This rule is inferred from the files.
 *
 * @param weights by operator
 */
record DenseCodeTrace(Observable observable, int n, Map<Integer, Integer> weights) {
    static final int HIGHEST_ORDER = 4;

    static final List<DenseCodeTrace> ALL = List.of(
            new DenseCodeTrace(Observable.LNDET, 1, Map.of(product(1), 1)),
            new DenseCodeTrace(Observable.LNDET, 2, Map.of(product(2), 1, product(1, 1), -1)),
            new DenseCodeTrace(Observable.LNDET, 3, Map.of(product(3), 1, product(1, 2), -3, product(1, 1, 1), 2)),
            new DenseCodeTrace(
                    Observable.LNDET,
                    4,
                    Map.of(
                            product(4),
                            1,
                            product(1, 3),
                            -4,
                            product(2, 2),
                            -3,
                            product(1, 1, 2),
                            12,
                            product(1, 1, 1, 1),
                            -6)),
            new DenseCodeTrace(Observable.TRINV, 0, Map.of(product(0), 1)),
            new DenseCodeTrace(Observable.TRINV, 1, Map.of(product(1, 0), -1)),
            new DenseCodeTrace(Observable.TRINV, 2, Map.of(product(2, 0), -1, product(1, 1, 0), 2)));

    /** A fixed order of the terms gives the same rounding in every run. */
    DenseCodeTrace {
        weights = new TreeMap<>(weights);
    }

    /** The number of tr A_k A_l ... */
    private static int product(int... factors) {
        int operator = 0;
        for (int k : factors) {
            operator = 5 * operator + k + 1;
        }
        return operator;
    }

    /** The real part of an even derivative or the imaginary part of an odd one; empty if an operator is missing. */
    OptionalDouble of(IntFunction<DenseCodeFile.@Nullable Value> operators) {
        double sum = 0;
        for (Map.Entry<Integer, Integer> term : weights.entrySet()) {
            DenseCodeFile.Value value = operators.apply(term.getKey());
            if (value == null) {
                return OptionalDouble.empty();
            }
            sum += term.getValue() * (n % 2 == 0 ? value.real() : value.imaginary());
        }
        return OptionalDouble.of(sum);
    }
}
