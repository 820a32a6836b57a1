package org.fugacity.reduction;

import java.util.List;

/** Writes the surviving terms of some series of {@link Terms} as one array. The rest read back as zero. */
final class Packing {
    private final Terms zero;
    private final int[] operators;
    private final int[] places;

    /** Of the weight, and of those of so many operators that are listed. */
    Packing(SeriesAlgebra algebra, int count, List<Integer> operators) {
        this.zero = new Terms(new double[1 + count][algebra.zero().length]);
        this.operators = operators.stream().mapToInt(Integer::intValue).toArray();
        this.places = algebra.surviving().stream().mapToInt(algebra::index).toArray();
    }

    int length() {
        return (1 + operators.length) * places.length;
    }

    double[] pack(Terms terms) {
        double[] packed = new double[length()];
        for (int s = 0; s <= operators.length; s++) {
            double[] series = series(terms, s);
            for (int i = 0; i < places.length; i++) {
                packed[s * places.length + i] = series[places[i]];
            }
        }
        return packed;
    }

    Terms unpack(double[] packed) {
        Terms terms = zero.zero();
        for (int s = 0; s <= operators.length; s++) {
            double[] series = series(terms, s);
            for (int i = 0; i < places.length; i++) {
                series[places[i]] = packed[s * places.length + i];
            }
        }
        return terms;
    }

    private double[] series(Terms terms, int s) {
        return s == 0 ? terms.weight() : terms.operator(operators[s - 1]);
    }
}
