package org.fugacity.estimators;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.fugacity.api.quark.HalfField;
import org.fugacity.api.quark.Overlap;

/** A complex 2x2 matrix for each of 16 pairs of modes. Mutable, and zero at first. */
final class PairMatrix {
    private final List<Overlap> elements =
            Stream.generate(Overlap::new).limit(4).toList();

    static List<PairMatrix> zeros(int count) {
        return Stream.generate(PairMatrix::new).limit(count).toList();
    }

    Overlap get(int row, int column) {
        return elements.get(2 * row + column);
    }

    void add(int row, int column, double weight, Overlap value) {
        get(row, column).add(weight, value);
    }

    /** this += weight a b. */
    void addProduct(double weight, PairMatrix a, PairMatrix b) {
        for (int row = 0; row < 2; row++) {
            for (int column = 0; column < 2; column++) {
                for (int k = 0; k < 2; k++) {
                    add(row, column, weight, product(a.get(row, k), b.get(k, column)));
                }
            }
        }
    }

    private static Overlap product(Overlap a, Overlap b) {
        var product = new Overlap();
        for (int k = 0; k < HalfField.SOURCES; k++) {
            product.real()[k] = a.real()[k] * b.real()[k] - a.imaginary()[k] * b.imaginary()[k];
            product.imaginary()[k] = a.real()[k] * b.imaginary()[k] + a.imaginary()[k] * b.real()[k];
        }
        return product;
    }

    /** The real or the imaginary part of the sum of the 16 traces. */
    double summedTrace(boolean real) {
        return Stream.of(get(0, 0), get(1, 1))
                .flatMapToDouble(element -> Arrays.stream(real ? element.real() : element.imaginary()))
                .sum();
    }
}
