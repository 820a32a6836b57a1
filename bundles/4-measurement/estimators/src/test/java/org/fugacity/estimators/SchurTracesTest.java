package org.fugacity.estimators;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.fugacity.api.Count;
import org.fugacity.api.SettingException;
import org.fugacity.api.ensemble.Flavour;
import org.fugacity.api.ensemble.Masses;
import org.fugacity.api.ensemble.Observable;
import org.fugacity.api.ensemble.Traces;
import org.fugacity.api.quark.Checkpoint;
import org.fugacity.api.quark.Dirac;
import org.fugacity.api.quark.Estimator;
import org.fugacity.api.quark.HalfField;
import org.fugacity.api.quark.LowModes;
import org.fugacity.api.quark.Precision;
import org.fugacity.api.quark.QuarkField;
import org.fugacity.api.quark.QuarkMatrix;
import org.fugacity.api.quark.Sampler;
import org.fugacity.api.quark.Workspace;
import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Seed;
import org.fugacity.lattice.Team;
import org.fugacity.operator.asqtad.AsqtadOperator;
import org.fugacity.operator.asqtad.NaikOperator;
import org.fugacity.testing.Fields;
import org.fugacity.testing.TestData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SchurTracesTest {
    private static final int ORDER = 6;
    private static final Masses MASSES = new Masses(0.0139, 0.1388);
    private static final GaugeField GAUGE = TestData.gauge(TestData.file("ensembles/l44b6175.60"));
    private static final Dirac ASQTAD = Measurer.dirac(new AsqtadOperator(), GAUGE, 0.8374);

    private static SchurSettings settings(Count modes, double roughError) {
        return new SchurSettings(
                Optional.empty(), Optional.empty(), Optional.empty(), modes, Count.AUTO, roughError, 0.2, 1024);
    }

    private static Estimator schur(Count modes, double roughError, Lattice lattice, long memory) {
        return new SchurPlugin(Measurer.EIGENSOLVER)
                .create(settings(modes, roughError))
                .fittedTo(lattice, MASSES, ORDER, memory);
    }

    private static Estimator schur(int modes, double roughError) {
        return schur(Count.of(modes), roughError, GAUGE.lattice(), 1L << 32);
    }

    private static Measurer measurer(Dirac dirac, int order) {
        return new Measurer(dirac, Measurer.solver("cg", 1e-6), order, Team.SERIAL);
    }

    private static ModePairs spoilt(Dirac dirac, int modes) {
        LowModes found = schur(modes, 0.03)
                .prepare(dirac, ORDER, Seed.of(0), Team.SERIAL, Checkpoint.NONE)
                .lowModes()
                .orElseThrow();
        Workspace workspace = dirac.workspace(Team.SERIAL);
        for (HalfField block : found.blocks()) {
            block.combine(HalfField.all(0.005), Fields.random(workspace, Precision.SINGLE, 1), HalfField.all(0.9));
        }
        return new ModePairs(dirac, found, workspace);
    }

    /**
     * All 512 sources of each group test for bias. Their 32 sets of 16 test the errors: the mean squared pull is 15/13 for
     * normal samples. Where one mode makes the noise, all even traces move together and so do the odd: the spread is then 0.23.
     */
    private static void assertScatterAsErrorsSay(Traces exact, Traces traces) {
        double squares = 0;
        int pulls = 0;
        for (Observable observable : Observable.values()) {
            for (int n = observable.lowestOrder(); n <= ORDER; n++) {
                double expected = exact.value(observable, n);
                assertEquals(
                        expected, traces.value(observable, n), 4 * traces.error(observable, n), observable + "" + n);
                for (int first = 0; first < 512 && expected != 0; first += 16, pulls++) {
                    Traces set = sources(traces, first, first + 16);
                    squares += Math.pow((set.value(observable, n) - expected) / set.error(observable, n), 2);
                }
            }
        }
        assertEquals(15.0 / 13, squares / pulls, 0.6);
    }

    private static Traces sources(Traces traces, int from, int to) {
        var parts = new ArrayList<>(List.of(new Traces(ORDER, traces.known(), List.of())));
        for (String group : traces.groups()) {
            List<double[]> samples = IntStream.range(from, to)
                    .mapToObj(source -> traces.sample(group, source))
                    .toList();
            parts.add(new Traces(ORDER, new double[Observable.count(ORDER)], Map.of(group, samples)));
        }
        return Traces.join(parts, Integer.MAX_VALUE);
    }

    @ParameterizedTest
    @CsvSource({"asqtad, 0.0139, 32, 0.03", "naik, 0.0139, 48, 0.9", "asqtad, 0.1388, 0, 0.5"})
    void tracesScatterAboutTheExactOnesAsTheirErrorsSay(String operator, double mass, int modes, double roughError) {
        Measurer measurer =
                measurer(operator.equals("naik") ? Measurer.dirac(new NaikOperator(), GAUGE, 1) : ASQTAD, ORDER);
        assertScatterAsErrorsSay(
                measurer.measure(Measurer.EXACT, mass, 0), measurer.measure(schur(modes, roughError), mass, 512));
    }

    @Test
    void spoiltModesAndVeryRoughSolvesGiveNoBias() {
        var choices = SchurChoices.unfitted(settings(Count.of(32), 0.9));
        Sampler sampler = new SchurSampler(spoilt(ASQTAD, 32), choices, ORDER, Seed.of(7));
        Measurer measurer = measurer(ASQTAD, ORDER);
        assertScatterAsErrorsSay(
                measurer.measure(Measurer.EXACT, MASSES.light(), 0),
                measurer.measure(schur(32, 0.9), sampler, MASSES.light(), Flavour.LIGHT, 512));
    }

    /** Without any noise: both rough propagators are traced over point sources. Floats leave about 1e-6 of the largest term. */
    @ParameterizedTest
    @CsvSource({"2", "8"})
    void lowModePartIsWhatTheTracesLoseWithTheModes(int order) {
        ModePairs pairs = spoilt(ASQTAD, 32);
        var matrix = new QuarkMatrix(ASQTAD, MASSES.light(), ASQTAD.workspace(Team.SERIAL));
        var rough = new RoughPropagator(MASSES.light(), pairs, 32, 0.01);
        List<double[]> whole = MuDerivatives.emptyTraces(order);
        List<double[]> rest = MuDerivatives.emptyTraces(order);
        for (int first = 0; first < 3 * GAUGE.lattice().halfVolume(); first += HalfField.SOURCES) {
            try (QuarkField points = matrix.workspace().takeQuarkField(Precision.SINGLE)) {
                ExactPlugin.setPoints(points, first, GAUGE.lattice());
                new MuDerivatives(matrix, rough.whole(), order).add(whole, Support.EVEN_SITES, points, points);
                new MuDerivatives(matrix, rough.withoutModes(), order).add(rest, Support.EVEN_SITES, points, points);
            }
        }
        var part = new LowModePart(matrix, pairs, rough, order);
        double[] found = MuDerivatives.total(List.of(part.traces(0), part.traces(1)));
        for (int index = 0; index < found.length; index++) {
            double with = MuDerivatives.total(whole)[index];
            double without = MuDerivatives.total(rest)[index];
            assertEquals(with - without, found[index], 1e-4 * (1 + Math.abs(with) + Math.abs(without)), "at " + index);
        }
    }

    @Test
    void sixthDerivativeIsFarLessNoisyThanWithModesTakenOutOfTheSourceAlone() {
        Measurer measurer = measurer(ASQTAD, ORDER);
        double before = measurer.measure(Measurer.stochastic(Noise.Z4, 32), MASSES.light(), 64)
                .error(Observable.LNDET, 6);
        assertTrue(measurer.measure(schur(32, 0.03), MASSES.light(), 64).error(Observable.LNDET, 6) < before / 3);
    }

    @Test
    void freeFieldWithItsDegenerateModesGivesTheExactTraces() {
        Measurer measurer = measurer(Measurer.dirac(new AsqtadOperator(), GaugeField.unit(GAUGE.lattice()), 1), ORDER);
        Traces exact = measurer.measure(Measurer.EXACT, MASSES.light(), 0);
        Traces traces = measurer.measure(schur(32, 0.03), MASSES.light(), 64);
        for (int n = 1; n <= ORDER; n++) {
            assertEquals(
                    exact.value(Observable.LNDET, n),
                    traces.value(Observable.LNDET, n),
                    4 * traces.error(Observable.LNDET, n));
        }
    }

    @Test
    void partsAreTheSameBitForBitOnAnyNumberOfThreads() {
        Traces alone = measurer(ASQTAD, ORDER).measure(schur(32, 0.03), MASSES.light(), 16);
        try (var team = new Team(2)) {
            Traces shared = new Measurer(ASQTAD, Measurer.solver("cg", 1e-6), ORDER, team)
                    .measure(schur(32, 0.03), MASSES.light(), 32);
            assertArrayEquals(alone.known(), shared.known());
            alone.groups().forEach(group -> assertArrayEquals(alone.sample(group, 15), shared.sample(group, 15)));
        }
    }

    @Test
    void unitsThatRunSideBySideDoNotDisturbEachOther() {
        Sampler sampler = schur(32, 0.03).prepare(ASQTAD, ORDER, Seed.of(7), Team.SERIAL, Checkpoint.NONE);
        IntFunction<double[]> exactPart = unit -> sampler.measure(
                        new QuarkMatrix(ASQTAD, MASSES.light(), ASQTAD.workspace(Team.SERIAL)),
                        "low-modes",
                        0,
                        (matrix, b, x) -> fail("the exact part calls no solver"))
                .known();
        double[] alone = exactPart.apply(0);
        try (var team = new Team(4)) {
            team.forEach(40, unit -> assertArrayEquals(alone, exactPart.apply(unit)));
        }
    }

    @Test
    void defaultModesFollowTheLatticeAndTheMemory() {
        assertEquals(
                256,
                schur(Count.AUTO, 0.03, new Lattice(12, 12, 12, 4), 1L << 32).lowModes());
        var large = new Lattice(32, 32, 32, 8);
        assertEquals(1024, schur(Count.AUTO, 0.03, large, 1L << 36).lowModes());
        Estimator tight = schur(Count.AUTO, 0.03, large, 1L << 33);
        assertTrue(tight.lowModes() > 0 && tight.footprint(large, ORDER).shared() < 1L << 32);
    }

    @Test
    void moreModesThanTheLatticeHasAreRefused() {
        assertThrows(SettingException.class, () -> schur(400, 0.03).footprint(GAUGE.lattice(), ORDER));
    }
}
