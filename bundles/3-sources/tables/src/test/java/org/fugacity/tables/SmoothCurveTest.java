package org.fugacity.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Origin;
import org.fugacity.numerics.Uncertain;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SmoothCurveTest {
    private static final Map<String, DoubleUnaryOperator> CURVES = new TreeMap<>(Map.of(
            "step", t -> 0.15 * (1 + Math.tanh((t - 165) / 25)),
            "sharp step", t -> 0.15 * (1 + Math.tanh((t - 155) / 12)),
            "peak", t -> 0.04 + 0.06 * Math.exp(-Math.pow((t - 158) / 18, 2)),
            "parabola", t -> 0.1 + 0.002 * (t - 150) - 4e-6 * (t - 150) * (t - 150)));

    @Test
    void derivativesCoverTheTruthAsTheirErrorsSay() {
        assertCovers(25, 0.005, 10);
    }

    @Tag("long")
    @ParameterizedTest
    @CsvSource({"8, 0.005", "13, 0.002", "25, 0.0005", "25, 0.005", "121, 0.005", "1000, 0.005"})
    void andSoTheyDoOnManyTables(int temperatures, double error) {
        assertCovers(temperatures, error, 100);
    }

    @Test
    void aTableWithoutErrorsGivesAccurateDerivativesOfUnknownError() {
        DoubleUnaryOperator curve = CURVES.get("step");
        List<SmoothCurve.Point> points = table(curve, 25, 0, new Random(1)).stream()
                .map(point -> new SmoothCurve.Point(point.temperature(), point.value(), OptionalDouble.empty(), "row"))
                .toList();
        Map<Double, Estimate> found = SmoothCurve.derivatives(points, "chi");
        assertEquals(25, found.size());
        found.forEach((temperature, derivative) -> {
            // Half a per cent of the largest; differences of neighbouring rows miss by 1.3%.
            assertEquals(truth(curve, temperature), derivative.value(), 0.005);
            assertTrue(derivative.error().isEmpty());
        });
    }

    @Test
    void aDerivativeIsCorrelatedWithTheRowsItComesFrom() {
        List<SmoothCurve.Point> points = table(CURVES.get("step"), 25, 0.001, new Random(2));
        Estimate slope =
                SmoothCurve.derivatives(points, "chi").get(points.get(12).temperature());
        for (int side : new int[] {-1, 1}) {
            SmoothCurve.Point row = points.get(12 + side);
            assertTrue(side
                            * slope.covariance(
                                    Estimate.given(new Uncertain(row.value(), 0.001), Origin.input(row.origin())))
                    > 0);
        }
    }

    @Test
    void aDenseTableCostsNoMoreOrigins() {
        SmoothCurve.derivatives(table(CURVES.get("step"), 2000, 0.005, new Random(3)), "chi")
                .values()
                .forEach(derivative -> assertTrue(derivative.origins().size() <= 110));
    }

    /** Smoothing's own uncertainty is judged from above, so somewhat more than 68% may lie within one error. */
    private static void assertCovers(int temperatures, double error, int tables) {
        var random = new Random(temperatures);
        var pulls = new ArrayList<Double>();
        CURVES.values()
                .forEach(curve -> IntStream.range(0, tables)
                        .forEach(unused -> SmoothCurve.derivatives(table(curve, temperatures, error, random), "chi")
                                .forEach((t, derivative) -> pulls.add(Math.abs(derivative.value() - truth(curve, t))
                                        / derivative.error().orElseThrow()))));
        double within = pulls.stream().filter(pull -> pull < 1).count() / (double) pulls.size();
        double beyond = pulls.stream().filter(pull -> pull > 3).count() / (double) pulls.size();
        System.out.printf(
                Locale.ROOT,
                "%d temperatures, error %s: %.3f within one error, %.4f beyond three%n",
                temperatures,
                error,
                within,
                beyond);
        assertTrue(within > 0.6 && within < 0.85 && beyond < 0.01, within + ", " + beyond);
    }

    private static List<SmoothCurve.Point> table(DoubleUnaryOperator curve, int size, double error, Random random) {
        return IntStream.range(0, size)
                .mapToDouble(i -> 130 + 120.0 * i / (size - 1))
                .mapToObj(t -> new SmoothCurve.Point(
                        t,
                        curve.applyAsDouble(t) + error * random.nextGaussian(),
                        OptionalDouble.of(error),
                        "row " + t))
                .toList();
    }

    private static double truth(DoubleUnaryOperator curve, double t) {
        return t * (curve.applyAsDouble(t + 1e-3) - curve.applyAsDouble(t - 1e-3)) / 2e-3;
    }
}
