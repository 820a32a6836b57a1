package org.fugacity.estimators;

import static org.fugacity.estimators.Measurer.stochastic;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fugacity.api.ensemble.Flavour;
import org.fugacity.api.ensemble.Observable;
import org.fugacity.api.ensemble.Traces;
import org.fugacity.api.quark.Checkpoint;
import org.fugacity.api.quark.Dirac;
import org.fugacity.api.quark.Estimator;
import org.fugacity.api.quark.HalfField;
import org.fugacity.api.quark.LowModes;
import org.fugacity.api.quark.Precision;
import org.fugacity.api.quark.QuarkMatrix;
import org.fugacity.lattice.Seed;
import org.fugacity.lattice.Team;
import org.fugacity.operator.asqtad.AsqtadOperator;
import org.fugacity.testing.Fields;
import org.fugacity.testing.TestData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class StochasticTracesTest {
    private static final double MASS = 0.0139;
    private static final String FILE = "l44b6175.60";
    private static final Dirac DIRAC =
            Measurer.dirac(new AsqtadOperator(), TestData.gauge(TestData.file("ensembles/" + FILE)), 0.8374);
    private static final Measurer MEASURER = new Measurer(DIRAC, Measurer.solver("deflated", 1e-8), 6, Team.SERIAL);
    private static final List<ReferenceTrace> EXACT = ReferenceTrace.of("small", FILE, "light");

    static Stream<Estimator> estimators() {
        return Stream.of(
                stochastic(Noise.GAUSSIAN, 0),
                stochastic(Noise.Z2, 0),
                stochastic(Noise.Z4, 0),
                stochastic(Noise.Z4, 0, Dilution.EVEN),
                stochastic(Noise.Z4, 0, Dilution.TIME),
                stochastic(Noise.GAUSSIAN, 32, Dilution.COLOUR),
                stochastic(Noise.Z4, 64));
    }

    /**
     * All 512 sources test for bias. Their 16 groups of 32 test the errors: the mean squared pull is 31/29 for normal
     * samples. Its spread is 0.08 if the 20 traces are independent, and about twice that as they are.
     */
    private static void assertScatterAsErrorsSay(Traces traces) {
        double squares = 0;
        for (ReferenceTrace expected : EXACT) {
            assertEquals(0, expected.pull(traces), 4, expected.toString());
            for (int first = 0; first < 512; first += 32) {
                var group = new Traces(
                        6,
                        traces.known(),
                        IntStream.range(first, first + 32)
                                .mapToObj(traces::sample)
                                .toList());
                squares += Math.pow(expected.pull(group), 2) / (16 * EXACT.size());
            }
        }
        assertEquals(31.0 / 29, squares, 0.5);
    }

    @ParameterizedTest
    @MethodSource("estimators")
    void estimatesScatterAboutTheExactTracesAsTheirErrorsSay(Estimator estimator) {
        assertScatterAsErrorsSay(MEASURER.measure(estimator, MASS, 512));
    }

    @Test
    void modesThatAreNeitherExactNorOrthonormalGiveNoBias() {
        LowModes modes = stochastic(Noise.Z4, 32)
                .prepare(DIRAC, 6, Seed.of(0), Team.SERIAL, Checkpoint.NONE)
                .lowModes()
                .orElseThrow();
        for (HalfField block : modes.blocks()) {
            block.combine(
                    HalfField.all(0.01),
                    Fields.random(DIRAC.workspace(Team.SERIAL), Precision.SINGLE, 1),
                    HalfField.all(0.7));
        }
        var sampler = new NoiseSampler(
                new NoiseSources(Noise.Z4, Support.EVEN_SITES, false, false), Optional.of(modes), 6, Seed.of(7));
        assertScatterAsErrorsSay(new Measurer(DIRAC, Measurer.solver("cg", 1e-8), 6, Team.SERIAL)
                .measure(stochastic(Noise.Z4, 32), sampler, MASS, Flavour.LIGHT, 512));
    }

    /** The mean of x_i x_j over different sources estimates x^2 only if their noise is independent. */
    @Test
    void productsOfDifferentSourcesAreUnbiasedWithLowModes() {
        Traces traces = MEASURER.measure(stochastic(Noise.Z4, 32), MASS, 1024);
        int index = Observable.LNDET.index(1);
        double[] products = IntStream.range(0, 512)
                .mapToDouble(pair -> (traces.known()[index] + traces.sample(2 * pair)[index])
                        * (traces.known()[index] + traces.sample(2 * pair + 1)[index]))
                .toArray();
        double error = Math.sqrt(Arrays.stream(products)
                        .map(product -> product * product)
                        .sum())
                / products.length;
        assertEquals(
                Math.pow(EXACT.get(0).value(), 2),
                Arrays.stream(products).average().orElseThrow(),
                4 * error);
    }

    @Test
    void lowModesShrinkTheNoise() {
        double plain = MEASURER.measure(stochastic(Noise.Z4, 0), MASS, 64).error(Observable.LNDET, 4);
        assertTrue(MEASURER.measure(stochastic(Noise.Z4, 64), MASS, 64).error(Observable.LNDET, 4) < plain / 2);
    }

    @Test
    void samplesAreTheSameBitForBitOnAnyNumberOfThreads() {
        Estimator estimator = stochastic(Noise.GAUSSIAN, 32);
        Traces alone = MEASURER.measure(estimator, MASS, 16);
        try (var team = new Team(2)) {
            Traces shared = new Measurer(DIRAC, MEASURER.solver(), 6, team).measure(estimator, MASS, 32);
            assertArrayEquals(alone.known(), shared.known());
            assertArrayEquals(alone.sample(15), shared.sample(15));
        }
    }

    @Test
    void batchCostsSevenSolvesAtSixthOrder() {
        var solves = new AtomicInteger();
        Estimator estimator = stochastic(Noise.Z4, 0);
        estimator
                .prepare(DIRAC, 6, Seed.of(1), Team.SERIAL, Checkpoint.NONE)
                .measure(
                        new QuarkMatrix(DIRAC, MASS, DIRAC.workspace(Team.SERIAL)),
                        Traces.MAIN,
                        0,
                        (matrix, b, x) -> solves.incrementAndGet());
        assertEquals(7, solves.get());
        assertEquals(7, estimator.blockSolves(DIRAC.lattice(), 6));
    }

    @Test
    void everySettingThatChangesTheSamplesChangesTheDefinition() {
        assertEquals(
                estimators().count(),
                estimators().map(Estimator::definition).distinct().count());
    }
}
