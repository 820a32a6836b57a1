package org.fugacity.generation;

import static org.fugacity.generation.MilcAverages.SIGMAS;
import static org.fugacity.generation.MilcAverages.average;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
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
    @TempDir
    Path folder;

    private Table assertAgreesWithMilc(String beta, Algorithm settings) {
        var milc = new MilcAverages(beta);
        Table history = milc.run(folder).complete(settings, Team.SERIAL).history();
        milc.assertAgrees(history);
        return history;
    }

    private void assertExact(String beta, int trajectories) {
        var milc = new MilcAverages(beta);
        milc.assertExact(milc.run(folder)
                .complete(Run.rhmc(30, trajectories, trajectories), Team.SERIAL)
                .history());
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
                Run.stream(Run.SMALL, 10, trajectories, trajectories, start, 5000, 32), 1, Optional.of(step), 1e-4);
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
