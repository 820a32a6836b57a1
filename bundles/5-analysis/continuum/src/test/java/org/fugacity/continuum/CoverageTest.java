package org.fugacity.continuum;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import org.apache.commons.math3.stat.StatUtils;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Origin;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Errors cover a known limit as often as they say, for curves and cut-off effects that no fit holds exactly. */
class CoverageTest {
    /** chi_2 of free massless staggered quarks over its limit, from the sum over momenta. */
    private static final Map<Integer, Double> NAIK =
            Map.of(4, 0.7921, 6, 0.7387, 8, 0.9202, 10, 0.9784, 12, 0.9918, 16, 0.9977);

    private static final Map<Integer, Double> STANDARD =
            Map.of(4, 2.2346, 6, 1.8608, 8, 1.4729, 10, 1.2655, 12, 1.1641, 16, 1.0813);

    private enum Shape {
        STEP,
        PEAK;

        double limit(double t) {
            return this == STEP
                    ? 1 / (1 + Math.exp((165 - t) / 18))
                    : 0.3 + 0.5 / Math.pow(Math.cosh((t - 175) / 35), 2);
        }
    }

    private enum Effect {
        /** In 1/Nt^2 alone. */
        LINEAR,
        QUARTIC,
        NAIK,
        STANDARD,
        /** alpha_s a^2. */
        LOGARITHM,
        /** A heavier pion in the hadron gas. */
        TASTE,
        /** The whole curve lies at higher temperatures. */
        SHIFT,
        /** It levels off on coarse lattices. */
        SATURATING,
        /** a^2 and a^4 of opposite signs. */
        TURNING;

        double at(Shape shape, double t, int nt) {
            double y = shape.limit(t);
            double x = 36.0 / (nt * nt);
            return switch (this) {
                case LINEAR -> y + x * (0.2 * y - 0.05 / Math.cosh((t - 180) / 50));
                case QUARTIC -> y * (1 + 0.15 * x + 0.1 * x * x);
                case NAIK -> y * CoverageTest.NAIK.get(nt);
                case STANDARD -> y * CoverageTest.STANDARD.get(nt);
                case LOGARITHM -> y * (1 + 8.0 / (nt * nt) / Math.log(nt * t / 250) / 0.6);
                case TASTE ->
                    y
                            * Math.exp(-(Math.hypot(135, 3300.0 / nt * 150 / t / Math.sqrt(2)) - 135)
                                    / t
                                    * (1 - Shape.STEP.limit(t))
                                    / 2);
                case SHIFT -> shape.limit(t - 14 * x);
                case SATURATING -> y * (1 - 0.5 * x / (1 + x));
                case TURNING -> y * (1 + 0.2 * x - 0.12 * x * x / (1 + 0.3 * x));
            };
        }
    }

    @ParameterizedTest
    @CsvSource({
        "STEP, LINEAR, 6 8 12, 10 10 10, 0.01, 1",
        "STEP, NAIK, 6 8, 10 10, 0.01, 1",
        "STEP, TASTE, 4 6 8, 10 10 10, 0.01, 1",
        "STEP, STANDARD, 6 8 12, 10 10 10, 0.01, 0",
        "PEAK, SHIFT, 8 12, 14 4, 0.01, 1",
        "STEP, LINEAR, 6 8 12, 14 14 4, 0.01, 1",
        "STEP, TURNING, 6 8 12, 14 14 4, 0.01, 1",
        "STEP, LINEAR, 6 8 12, 12 12 12, 0.005, 4"
    })
    void theErrorsCoverTheLimit(
            Shape shape, Effect effect, String extents, String counts, double error, double scatter) {
        check(shape, effect, extents, counts, error, scatter, 25);
    }

    @Tag("long")
    @ParameterizedTest
    @CsvSource({
        "6 8, 10 10, 0.01, 1",
        "8 12, 10 10, 0.01, 1",
        "4 6 8, 10 10 10, 0.01, 1",
        "6 8 10, 6 6 6, 0.01, 1",
        "6 8 12, 10 10 10, 0.01, 1",
        "6 8 12, 10 10 10, 0.01, 0",
        "6 8 12, 12 12 12, 0.005, 4",
        "6 8 12, 14 14 4, 0.01, 1",
        "8 10 16, 12 12 3, 0.01, 1",
        "6 8 12, 4 14 14, 0.01, 1",
        "8 12, 14 4, 0.01, 1",
        "8 10 12, 10 10 10, 0.02, 1",
        "6 8 10 12, 12 12 12 12, 0.002, 1"
    })
    void theyDoSoForAnyShapeAndEffect(String extents, String counts, double error, double scatter) {
        var checks = new ArrayList<Executable>();
        for (Shape shape : Shape.values()) {
            for (Effect effect : Effect.values()) {
                checks.add(() -> check(shape, effect, extents, counts, error, scatter, 30));
            }
        }
        assertAll(checks);
    }

    /**
     * Temperatures differ between the lattices.
     *
     * @param error as a share of the value
     * @param scatter the noise in units of the stated errors. Without any, a bias need not lie within one error
     */
    private static void check(
            Shape shape, Effect effect, String extents, String counts, double error, double scatter, int runs) {
        var random = new Random(1);
        var pulls = new ArrayList<Double>();
        var shares = new ArrayList<Double>();
        for (int run = 0; run < runs; run++) {
            var data = new ArrayList<Datum>();
            String[] lattices = extents.split(" ", -1);
            for (int i = 0; i < lattices.length; i++) {
                int nt = Integer.parseInt(lattices[i]);
                int count = Integer.parseInt(counts.split(" ", -1)[i]);
                double first = 135 + 15 * random.nextDouble();
                double last = 250 + 15 * random.nextDouble();
                for (int k = 0; k < count; k++) {
                    double t = first + (last - first) * k / (count - 1);
                    double y = effect.at(shape, t, nt);
                    data.add(new Datum(
                            t,
                            Estimate.exact(0),
                            nt,
                            Estimate.exact(y * (1 + scatter * error * random.nextGaussian()))
                                    .shifted(Origin.input(nt + " " + k), error * y)));
                }
            }
            Extrapolation fit = Extrapolation.of(data, OptionalInt.empty(), "").orElseThrow();
            for (int t = 150; t <= 250; t += 10) {
                Estimate limit = fit.limit(t);
                pulls.add(
                        Math.abs(limit.value() - shape.limit(t)) / limit.error().orElseThrow());
                shares.add(limit.error().orElseThrow() / shape.limit(t));
            }
        }
        double within = share(pulls, 1);
        double beyond = 1 - share(pulls, 3);
        String finding = String.format(
                Locale.ROOT,
                "%s %s, Nt %s at %s temperatures, error %s, scatter %s: error %.3f, %.2f within one, %.3f beyond three",
                shape,
                effect,
                extents,
                counts,
                error,
                scatter,
                StatUtils.percentile(shares.stream().mapToDouble(each -> each).toArray(), 50),
                within,
                beyond);
        System.out.println(finding);
        assertTrue((scatter == 0 || within >= 0.6) && beyond <= 0.05, finding);
    }

    private static double share(List<Double> pulls, double bound) {
        return pulls.stream().filter(pull -> pull < bound).count() / (double) pulls.size();
    }
}
