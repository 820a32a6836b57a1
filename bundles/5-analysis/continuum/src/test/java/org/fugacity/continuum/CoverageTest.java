package org.fugacity.continuum;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.Random;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Origin;
import org.fugacity.numerics.Uncertain;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Errors cover a known limit as often as they say, for curves that no spline holds exactly. */
class CoverageTest {
    /** A crossover that the lattice spacing shifts and lowers, or the peak of its derivative. */
    private enum Shape {
        STEP,
        PEAK,
        LINE;

        double limit(double t) {
            double u = (t - 175) / 35;
            return switch (this) {
                case STEP -> 0.55 + 0.45 * Math.tanh(u);
                case PEAK -> 0.3 + 0.5 / Math.pow(Math.cosh(u), 2);
                case LINE -> 0.5 + 0.1 * u;
            };
        }

        double at(double t, int nt, double quartic) {
            double x = 36.0 / (nt * nt);
            return limit(t) + x * (0.2 * limit(t) - 0.1 / Math.cosh((t - 180) / 50)) + quartic * x * x * limit(t);
        }
    }

    private record Coverage(double statistical, double total, double beyondThree) {}

    private static Coverage coverage(
            Shape shape, String extents, int temperatures, double error, double quartic, int runs) {
        var random = new Random(1);
        int[] counts = new int[4];
        for (int run = 0; run < runs; run++) {
            var data = new ArrayList<Datum>();
            for (int nt : Arrays.stream(extents.split(" "))
                    .mapToInt(Integer::parseInt)
                    .toArray()) {
                double first = 135 + 15 * random.nextDouble();
                double last = 250 + 15 * random.nextDouble();
                for (int k = 0; k < temperatures; k++) {
                    double t = first + (last - first) * k / (temperatures - 1);
                    double value = shape.at(t, nt, quartic) + error * random.nextGaussian();
                    data.add(new Datum(t, nt, Estimate.given(new Uncertain(value, error), Origin.input(nt + " " + k))));
                }
            }
            Extrapolation fit = Extrapolation.of(data, OptionalInt.empty()).orElseThrow();
            for (int t = 150; t <= 250; t += 10) {
                Estimate limit = fit.limit(t);
                double miss = Math.abs(limit.value() - shape.limit(t));
                counts[0]++;
                counts[1] += miss < limit.measured().error().orElseThrow() ? 1 : 0;
                counts[2] += miss < limit.error().orElseThrow() ? 1 : 0;
                counts[3] += miss > 3 * limit.error().orElseThrow() ? 1 : 0;
            }
        }
        var found = new Coverage(
                (double) counts[1] / counts[0], (double) counts[2] / counts[0], (double) counts[3] / counts[0]);
        System.out.printf(
                Locale.ROOT,
                "%s, Nt %s, %d temperatures, error %s, quartic %s: %.3f %.3f %.3f%n",
                shape,
                extents,
                temperatures,
                error,
                quartic,
                found.statistical,
                found.total,
                found.beyondThree);
        return found;
    }

    private static void check(Coverage found, double quartic) {
        assertTrue(quartic != 0 || (found.statistical >= 0.60 && found.statistical <= 0.76), found.toString());
        assertTrue(found.total >= 0.60 && found.beyondThree <= 0.05, found.toString());
    }

    @ParameterizedTest
    @CsvSource({"STEP, 6 8 12, 0", "STEP, 6 8 10 12, 0.1"})
    void theErrorsCoverTheLimit(Shape shape, String extents, double quartic) {
        check(coverage(shape, extents, 9, 0.01, quartic, 100), quartic);
    }

    @Tag("long")
    @ParameterizedTest
    @CsvSource({
        "LINE, 6 8 10, 6, 0.01, 0",
        "STEP, 6 8 10, 6, 0.01, 0",
        "STEP, 8 10 12, 10, 0.03, 0",
        "STEP, 6 8 12, 10, 0.01, 0",
        "STEP, 6 8 10 12, 12, 0.001, 0",
        "STEP, 8 10 12 16, 25, 0.005, 0",
        "PEAK, 6 8 10, 8, 0.01, 0",
        "PEAK, 6 8 10 12, 12, 0.003, 0",
        "STEP, 6 8 10, 10, 0.01, 0.05",
        "STEP, 6 8 10, 10, 0.01, 0.15",
        "STEP, 6 8 10, 10, 0.01, 0.1",
        "STEP, 6 8 10, 10, 0.01, 0.5",
        "LINE, 8 10 12, 6, 0.01, 0.3",
        "LINE, 8 10 12, 6, 0.01, 0.6",
        "LINE, 4 6 8, 8, 0.01, 0.03",
        "STEP, 6 8 10 12, 10, 0.01, 0.1",
        "PEAK, 6 8 10 12, 12, 0.003, 0.05",
        "STEP, 4 6 8 10, 12, 0.001, 0.1"
    })
    void theyDoSoForAnyShapeAndPrecision(Shape shape, String extents, int temperatures, double error, double quartic) {
        check(coverage(shape, extents, temperatures, error, quartic, 400), quartic);
    }
}
