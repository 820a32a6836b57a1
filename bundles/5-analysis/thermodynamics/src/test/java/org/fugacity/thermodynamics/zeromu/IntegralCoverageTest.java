package org.fugacity.thermodynamics.zeromu;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.fugacity.api.Notices;
import org.fugacity.api.ensemble.ZeroMu;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Origin;
import org.fugacity.numerics.Uncertain;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The integral method without a start-pressure and with hot partners, against pressures that are known. */
class IntegralCoverageTest {
    private static final Model CONTINUUM = new Model("continuum", t -> ContinuumPressure.fitted(Math.log(t))[0]);

    /** p/T^4 by T in MeV. */
    record Model(String name, DoubleUnaryOperator pressure) {
        double interaction(double t) {
            return (pressure.applyAsDouble(t * 1.0001) - pressure.applyAsDouble(t / 1.0001)) / (2 * Math.log(1.0001));
        }

        @Override
        public String toString() {
            return name;
        }
    }

    static List<Model> models() {
        return List.of(
                CONTINUUM,
                new Model("soft", t -> 4.6 / (1 + Math.pow(232 / t, 3.9))),
                new Model(
                        "coarse with light pions",
                        t -> 0.2 * Math.tanh(t / 120) + 4.2 * Math.exp(-Math.pow(195 / t, 3))),
                new Model(
                        "continuum moved to 185 MeV",
                        t -> ContinuumPressure.fitted(Math.log(Math.max(60, t / 1.2)))[0]),
                new Model("tall", t -> 5.6 / (1 + Math.pow(238 / t, 5))),
                new Model("bag", t -> 0.1 + 4.3 * Math.pow(Math.tanh(Math.pow(t / 235, 2.2)), 2)));
    }

    @ParameterizedTest
    @MethodSource("models")
    void thePressureAndTheInteractionMeasureCoverTheTruth(Model model) {
        assertCovers(model, 0.6);
    }

    /** The start is then a pure bias, of up to two errors. */
    @Test
    void aLatticeWithoutAnyHadronGasStaysWithinThreeErrors() {
        assertCovers(new Model("no hadrons", t -> 4.7 * Math.exp(-Math.pow(205 / t, 3.6))), 0);
    }

    private static void assertCovers(Model model, double leastWithin) {
        var random = new Random(1);
        List<List<Double>> pulls = List.of(new ArrayList<>(), new ArrayList<>());
        for (double coldest : new double[] {120, 135, 150, 165, 180, 200, 230, 280}) {
            for (int size : new int[] {4, 7, 12}) {
                double[] temperatures = DoubleStream.iterate(coldest, t -> t * Math.pow(2.3, 1.0 / (size - 1)))
                        .limit(size)
                        .toArray();
                List<ZeroMu.Values> values = evaluate(model, temperatures, 0.01, random);
                for (int i = 0; i < size; i++) {
                    pulls.get(0).add(pull(values.get(i).pressure(), model.pressure.applyAsDouble(temperatures[i])));
                    pulls.get(1).add(pull(values.get(i).interaction(), model.interaction(temperatures[i])));
                }
            }
        }
        for (List<Double> all : pulls) {
            double within = all.stream().filter(pull -> pull < 1).count() / (double) all.size();
            double beyond = all.stream().filter(pull -> pull > 3).count() / (double) all.size();
            String found =
                    String.format(Locale.ROOT, "%s: %.3f within one error, %.3f beyond three", model, within, beyond);
            System.out.println(found);
            assertTrue(within >= leastWithin && beyond <= 0.05, found);
        }
    }

    @Test
    void theContinuumsOwnCurveIsRecoveredWithUsefulErrors() {
        Estimate pressure = evaluate(CONTINUUM, new double[] {135, 154, 168, 183, 207, 242}, 0, new Random(1))
                .get(1)
                .pressure();
        assertEquals(0.715, pressure.value(), 0.05);
        assertTrue(pressure.error().orElseThrow() < 0.2, pressure.toString());
        Estimate interaction = evaluate(CONTINUUM, new double[] {200, 225, 250, 280, 310, 380}, 0, new Random(1))
                .get(5)
                .interaction();
        assertEquals(2.155, interaction.value(), 0.02);
        assertTrue(interaction.error().orElseThrow() < 0.06, interaction.toString());
    }

    /** The partners have twice the extent. */
    private static List<ZeroMu.Values> evaluate(Model model, double[] temperatures, double noise, Random random) {
        List<ZeroMu.Point> points = DoubleStream.of(temperatures)
                .mapToObj(t -> {
                    double error = noise * model.interaction(t);
                    double raw = model.interaction(t) - model.interaction(t / 2) / 16 + error * random.nextGaussian();
                    return ZeroMuTest.table(
                            t, Optional.of(Estimate.given(new Uncertain(raw, error), Origin.input("t" + t))));
                })
                .toList();
        return new IntegralPlugin()
                .create(new IntegralPlugin.Settings(Optional.empty(), Optional.empty(), true, Optional.of(8)))
                .evaluate(points, Notices.UNHEARD);
    }

    private static double pull(Estimate found, double truth) {
        return Math.abs(found.value() - truth) / found.error().orElseThrow();
    }
}
