package org.fugacity.numerics;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The exponents of a term of a Taylor series: (n, m) of mu_l and mu_h, or (i, j, k) of mu_u, mu_d and mu_s. */
public record Powers(List<Integer> exponents) implements Comparable<Powers> {
    public Powers {
        exponents = List.copyOf(exponents);
    }

    public static Powers of(int... exponents) {
        return new Powers(Arrays.stream(exponents).boxed().toList());
    }

    /** All terms of even total order up to this one, order zero included, sorted. */
    public static List<Powers> even(int variables, int order) {
        return all(variables, order).stream()
                .filter(term -> term.order() % 2 == 0)
                .toList();
    }

    /** The same with the odd orders. */
    public static List<Powers> all(int variables, int order) {
        List<Powers> terms = List.of(of());
        for (int variable = 0; variable < variables; variable++) {
            terms = terms.stream()
                    .flatMap(term ->
                            IntStream.rangeClosed(0, order - term.order()).mapToObj(term::and))
                    .toList();
        }
        return terms;
    }

    private Powers and(int exponent) {
        return new Powers(Stream.concat(exponents.stream(), Stream.of(exponent)).toList());
    }

    /** The product of the exponents' factorials: a derivative at zero over the Taylor coefficient. */
    public double factorial() {
        return exponents.stream()
                .flatMapToInt(n -> IntStream.rangeClosed(1, n))
                .asDoubleStream()
                .reduce(1, (a, b) -> a * b);
    }

    public int get(int variable) {
        return exponents.get(variable);
    }

    public int order() {
        return exponents.stream().mapToInt(Integer::intValue).sum();
    }

    /** Lexicographic. */
    @Override
    public int compareTo(Powers other) {
        for (int i = 0; i < Math.min(exponents.size(), other.exponents.size()); i++) {
            if (get(i) != other.get(i)) {
                return Integer.compare(get(i), other.get(i));
            }
        }
        return Integer.compare(exponents.size(), other.exponents.size());
    }
}
