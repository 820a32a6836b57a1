package org.fugacity.numerics.curve;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import org.apache.commons.math3.special.Erf;
import org.fugacity.numerics.Estimate;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Values, slopes, curvatures and integrals against the truth, on models that the error of the shape was not set on. */
class CoverageTest {
    static List<Model> models() {
        return List.of(
                new Model("error function", t -> 0.15 * (1 + Erf.erf((t - 170) / 35))),
                new Model("coarse lattice", t -> 0.15 + 0.1 * Math.atan((t - 195) / 20)),
                new Model("hadron gas", t -> 0.5 * Math.pow(940 / t, 1.5) * Math.exp(-940 / t) * (1 + 1.9 * t / 940)),
                new Model("skew peak", t -> 0.5 * (1 + Math.tanh((t - 160) / 30)) * Math.pow(140 / t, 2.5)),
                new Model("parabola", t -> 0.1 + 0.002 * (t - 150) - 4e-6 * (t - 150) * (t - 150)));
    }

    @ParameterizedTest
    @MethodSource("models")
    void fewTemperaturesCoverTheTruth(Model model) {
        assertCovers(model, List.of(3, 4, 5, 6, 9), 2);
    }

    @Tag("long")
    @ParameterizedTest
    @MethodSource("models")
    void andSoTheyDoOnManyTables(Model model) {
        for (int size : new int[] {3, 4, 5, 6, 9, 13, 25, 121}) {
            assertCovers(model, List.of(size), 40);
        }
    }

    private static void assertCovers(Model model, List<Integer> sizes, int tables) {
        assertCovers(
                model,
                sizes,
                tables,
                "values and slopes",
                points -> Curve.interpolated(points, true, "test").orElseThrow());
        assertCovers(
                model,
                sizes,
                tables,
                "values",
                points -> Curve.interpolated(Interpolation.withoutSlopes(points), true, "test")
                        .orElseThrow());
        assertCovers(
                model,
                sizes,
                tables,
                "smoothed",
                points -> Curve.smoothed(points, "test").orElseThrow());
    }

    private static void assertCovers(
            Model model, List<Integer> sizes, int tables, String method, Function<List<Point>, Curve> drawing) {
        var random = new Random(1);
        var pulls = new ArrayList<Double>();
        for (int size : sizes) {
            for (int table = 0; table < tables; table++) {
                Curve curve = drawing.apply(
                        model.table(random.nextDouble(125, 145), random.nextDouble(220, 270), size, 0.002, random));
                for (int i = 0; i < 5; i++) {
                    double x = random.nextDouble(curve.first(), curve.last());
                    for (int k = 0; k < 3; k++) {
                        pulls.add(pull(curve.derivative(k, x), model.derivative(k, x)));
                    }
                    pulls.add(pull(curve.integral(curve.first(), x), model.integral(curve.first(), x)));
                }
            }
        }
        double within = pulls.stream().filter(pull -> pull < 1).count() / (double) pulls.size();
        double beyond = pulls.stream().filter(pull -> pull > 3).count() / (double) pulls.size();
        double median = pulls.stream().sorted().toList().get(pulls.size() / 2);
        String found = String.format(
                Locale.ROOT,
                "%s, %s, %s temperatures: %.3f within one error, %.3f beyond three, median pull %.2f",
                model,
                method,
                sizes,
                within,
                beyond,
                median);
        System.out.println(found);
        assertTrue(within >= 0.6 && beyond <= 0.05, found);
    }

    private static double pull(Estimate found, double truth) {
        return Math.abs(found.value() - truth) / found.error().orElseThrow();
    }
}
