package org.fugacity.generation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.fugacity.api.Table;
import org.fugacity.api.source.Generator;
import org.fugacity.generation.stream.Algorithm;
import org.fugacity.lattice.Team;
import org.fugacity.testing.TestData;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The streams against MILC's RHMC on 4x4x4x4, within 3.5 of their combined errors. */
class DistributionTest {
    private static final double SIGMAS = 3.5;
    private static final int BLOCKS = 10;

    @TempDir
    Path folder;

    /** The mean and its error, from blocks. */
    private static double[] average(double[] series) {
        int length = series.length / BLOCKS;
        double[] means = IntStream.range(0, BLOCKS)
                .mapToDouble(
                        k -> Arrays.stream(series, k * length, (k + 1) * length).sum() / length)
                .toArray();
        double mean = Arrays.stream(means).sum() / BLOCKS;
        return new double[] {
            mean,
            Math.sqrt(Arrays.stream(means).map(x -> (x - mean) * (x - mean)).sum() / (BLOCKS * (BLOCKS - 1)))
        };
    }

    private static void assertAgrees(String what, double expected, double error, double[] series) {
        double[] found = average(series);
        System.out.printf(
                Locale.ROOT, "%-14s %.5f +- %.5f, expected %.5f +- %.5f%n", what, found[0], found[1], expected, error);
        assertEquals(expected, found[0], SIGMAS * Math.hypot(error, found[1]), what);
    }

    /** MILC's HISQ run is that at beta 6.0. */
    private Table assertAgreesWithMilc(String beta, Algorithm settings) {
        boolean hisq = beta.equals("6.0");
        List<Map<String, String>> rows =
                TestData.csv(TestData.file(hisq ? "reference/milc-hisq-averages.csv" : "reference/milc-averages.csv"))
                        .stream()
                        .filter(row -> row.get("beta").equals(beta))
                        .toList();
        ToDoubleFunction<String> key = name -> Double.parseDouble(rows.get(0).get(name));
        Table history = Run.at(
                        folder,
                        key.applyAsDouble("beta"),
                        key.applyAsDouble("light"),
                        key.applyAsDouble("heavy"),
                        hisq ? 1 : key.applyAsDouble("u0"),
                        false)
                .withOperator(hisq ? "hisq" : "asqtad")
                .complete(settings, Team.SERIAL)
                .history();
        for (Map<String, String> row : rows) {
            assertAgrees(
                    row.get("observable"),
                    Double.parseDouble(row.get("value")),
                    Double.parseDouble(row.get("error")),
                    Run.series(history, "production", row.get("observable")));
        }
        return history;
    }

    private void assertExact(String beta, int trajectories) {
        Table history = assertAgreesWithMilc(beta, Run.rhmc(30, trajectories, trajectories));
        assertAgrees(
                "exp(-delta H)",
                1,
                0,
                Arrays.stream(Run.series(history, "production", "delta_h"))
                        .map(x -> Math.exp(-x))
                        .toArray());
        assertEquals(
                1,
                Arrays.stream(Run.series(history, "production", "steps"))
                        .distinct()
                        .count());
        double acceptance = average(Run.series(history, "production", "accepted"))[0];
        assertTrue(acceptance > 0.7, "acceptance " + acceptance);
    }

    /** Beta 6.175 lies in the crossover, where only a long run outlasts the autocorrelation. */
    @Test
    void rhmcHasTheAveragesOfMilc() {
        assertExact("6.6", 100);
    }

    @Test
    void hisqHasThemToo() {
        assertExact("6.0", 100);
    }

    @Tag("long")
    @ParameterizedTest
    @ValueSource(strings = {"6.175", "6.6", "6.0"})
    void rhmcHasTheAveragesOfMilcInALongRun(String beta) {
        assertExact(beta, 2000);
    }

    private static RAlgorithmSettings rAlgorithm(int trajectories, double step) {
        var start = Optional.of(TestData.file("ensembles/l44b6600.100"));
        return new RAlgorithmSettings(
                Run.stream(Run.SMALL, 10, trajectories, trajectories, start, 5000, 32), step, 1e-4);
    }

    @Test
    void rAlgorithmWithShortStepsHasThemToo() {
        assertAgreesWithMilc("6.6", rAlgorithm(100, 0.04));
    }

    @Tag("long")
    @Test
    void rAlgorithmTendsToThemAsItsStepShrinks() {
        double exact =
                average(Run.series(assertAgreesWithMilc("6.6", rAlgorithm(400, 0.025)), "production", "plaquette"))[0];
        double[] errors = new double[2];
        for (int i = 0; i < 2; i++) {
            double step = i == 0 ? 1.0 / 7 : 1.0 / 14;
            Table history = Run.at(folder, 6.6, 0.0065, 0.065, 0.8616, false)
                    .complete(rAlgorithm(400, step), Team.SERIAL)
                    .history();
            double[] plaquette = average(Run.series(history, "production", "plaquette"));
            System.out.printf(Locale.ROOT, "step %.4f: plaquette %.5f +- %.5f%n", step, plaquette[0], plaquette[1]);
            errors[i] = Math.abs(plaquette[0] - exact);
        }
        assertTrue(errors[1] < errors[0] / 2.5, Arrays.toString(errors));
    }

    /** MILC's plaquette at u0 = 0.8616 has the root 0.8626. Twenty trajectories of this box find it to about 0.0015. */
    @Test
    void tuningFindsTheRootOfThePlaquetteFromAPoorGuess() {
        Run run = Run.at(folder, 6.6, 0.0065, 0.065, 0.9, true);
        assertEquals("u0", run.open(Run.rhmc(0, 1, 1)).pending().get(0).name());
        Generator generator = run.complete(Run.rhmc(0, 1, 1), Team.SERIAL);
        assertFalse(generator.parameters().tuneU0());
        double u0 = generator.parameters().u0().orElseThrow();
        assertEquals(0.8626, u0, SIGMAS * 0.0015);
        assertArrayEquals(new double[] {u0}, Run.series(generator.history(), "production", "u0"));
    }
}
