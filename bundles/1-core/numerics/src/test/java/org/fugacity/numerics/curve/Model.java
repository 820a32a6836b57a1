package org.fugacity.numerics.curve;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Origin;

/** A known function of T in MeV, and tables of it. */
record Model(String name, DoubleUnaryOperator function) {
    static final Model STEP = new Model("step", t -> 0.28 / (1 + Math.exp((162 - t) / 14)));

    /** By ln T. */
    double derivative(int k, double x) {
        return k == 0
                ? function.applyAsDouble(Math.exp(x))
                : (derivative(k - 1, x + 2e-4) - derivative(k - 1, x - 2e-4)) / 4e-4;
    }

    double integral(double from, double to) {
        double h = (to - from) / 500;
        return IntStream.range(0, 500)
                .mapToDouble(i -> h * derivative(0, from + (i + 0.5) * h))
                .sum();
    }

    /** Values and slopes at even steps in T. A slope's noise is ten times a value's. */
    List<Point> table(double from, double to, int size, double noise, Random random) {
        return IntStream.range(0, size)
                .mapToDouble(i -> Math.log(from + (to - from) * i / (size - 1)))
                .mapToObj(x -> new Point(
                        Estimate.exact(x),
                        noisy(derivative(0, x), noise, "c" + x, random),
                        noisy(derivative(1, x), 10 * noise, "b" + x, random)))
                .toList();
    }

    private static Estimate noisy(double value, double noise, String origin, Random random) {
        return Estimate.exact(value + noise * random.nextGaussian()).shifted(Origin.input(origin), noise);
    }

    @Override
    public String toString() {
        return name;
    }
}
