package org.fugacity.api.ensemble;

import java.util.Arrays;
import java.util.List;

/** The exponents of a term of a Taylor series: (n, m) of mu_l and mu_h, or (i, j, k) of mu_u, mu_d and mu_s. */
public record Powers(List<Integer> exponents) implements Comparable<Powers> {
    public Powers {
        exponents = List.copyOf(exponents);
    }

    public static Powers of(int... exponents) {
        return new Powers(Arrays.stream(exponents).boxed().toList());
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
        return Arrays.compare(exponents.toArray(Integer[]::new), other.exponents.toArray(Integer[]::new));
    }
}
