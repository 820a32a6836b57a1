package org.fugacity.solver.deflated;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.fugacity.api.Count;
import org.fugacity.api.SettingException;
import org.fugacity.api.quark.Dirac;
import org.fugacity.api.quark.Eigensolver;
import org.fugacity.api.quark.Inverter;
import org.fugacity.api.quark.LowModes;
import org.fugacity.api.quark.QuarkField;
import org.fugacity.api.quark.QuarkMatrix;
import org.fugacity.api.quark.Solver;
import org.fugacity.api.quark.Spectrum;
import org.fugacity.api.quark.Workload;
import org.fugacity.api.quark.Workspace;
import org.fugacity.kernels.vector.VectorKernels;
import org.fugacity.lattice.ComplexMatrix;
import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.Team;
import org.fugacity.low.modes.SubspaceIteration;
import org.fugacity.operator.asqtad.AsqtadOperator;
import org.fugacity.testing.Fields;
import org.fugacity.testing.TestData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DeflatedTest {
    private static final double MASS = 0.0139;
    private static final Eigensolver EIGENSOLVER = new SubspaceIteration();
    private static final Dirac COLD = dirac(TestData.gauge(TestData.root().resolve("pipelines/data/l64b6175.84")));
    private static final Workload WORK = new Workload(COLD.lattice(), List.of(MASS, 10 * MASS), 7, 0, 1L << 32);

    private static Dirac dirac(GaugeField gauge) {
        return new VectorKernels().load(new AsqtadOperator().links(gauge, 0.8374, Team.SERIAL), Team.SERIAL);
    }

    private static Solver solver(Count modes) {
        return new DeflatedPlugin(EIGENSOLVER).create(new DeflatedSettings(1e-8, 100_000, modes));
    }

    private static int iterations(Dirac dirac, Inverter inverter) {
        Workspace space = dirac.workspace(Team.SERIAL);
        var matrix = new QuarkMatrix(dirac, MASS, space);
        QuarkField b = Fields.random(space, 1);
        QuarkField x = space.takeQuarkField();
        int iterations = inverter.solve(matrix, b, x);
        assertTrue(matrix.residual(b, x) <= 1e-8);
        return iterations;
    }

    private static int iterations(Count modes) {
        return iterations(COLD, solver(modes).prepare(COLD, WORK, Optional.empty(), Team.SERIAL));
    }

    @Test
    void deflationSavesMostIterations() {
        assertTrue(iterations(Count.AUTO) < iterations(Count.of(0)) / 3);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 64})
    void forecastOfASolveIsWithinAFactorOfTwo(int modes) {
        double forecast = solver(Count.of(modes))
                .cost(WORK, EIGENSOLVER.survey(COLD, 1, Team.SERIAL))
                .solve()
                .apply(MASS)
                .applications();
        assertEquals(0, Math.log(forecast / iterations(Count.of(modes))), Math.log(2));
    }

    @Test
    void modesOfAnotherFieldCostIterationsButNoAccuracy() {
        Dirac other = dirac(TestData.gauge(TestData.root().resolve("pipelines/data/l64b6175.42")));
        LowModes wrong = EIGENSOLVER.lowModes(other, EIGENSOLVER.survey(other, 32, Team.SERIAL), 32, Team.SERIAL);
        Inverter inverter = solver(Count.of(32)).prepare(COLD, WORK, Optional.of(wrong), Team.SERIAL);
        assertTrue(iterations(COLD, inverter) > iterations(Count.of(32)));
    }

    @Test
    void freeFieldWithItsDegenerateModesIsSolved() {
        Dirac free = dirac(GaugeField.unit(COLD.lattice()));
        for (Count modes : List.of(Count.AUTO, Count.of(100))) {
            assertTrue(iterations(free, solver(modes).prepare(free, WORK, Optional.empty(), Team.SERIAL)) < 100);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {16, 288})
    void modesAreOrthonormalAndLieWhereTheSurveySaid(int count) {
        Dirac dirac = dirac(TestData.gauge(TestData.file("ensembles/l44b6175.60")));
        LowModes modes = EIGENSOLVER.lowModes(dirac, EIGENSOLVER.survey(dirac, count, Team.SERIAL), count, Team.SERIAL);
        ComplexMatrix overlaps = modes.blocks().get(count / 16 - 1).overlaps(modes.blocks());
        double mean = 0;
        for (int row = 0; row < count; row++) {
            for (int column = 0; column < 16; column++) {
                assertEquals(row == count - 16 + column ? 1 : 0, overlaps.real(row)[column], 1e-5);
                assertEquals(0, overlaps.imaginary(row)[column], 1e-5);
            }
            mean += modes.projected().real(row)[row] / count;
        }
        assertTrue(
                mean < modes.spectrum().quantile(count),
                mean + " against " + modes.spectrum().quantile(count));
    }

    @Test
    void noModesAreSoughtWhereTheyWouldNotPayOrFit() {
        Spectrum spectrum = EIGENSOLVER.survey(COLD, 128, Team.SERIAL);
        var heavy = new Workload(COLD.lattice(), List.of(2.0), 7, 0, WORK.memory());
        assertEquals(0, new DeflationCost(EIGENSOLVER, spectrum, heavy, 1e-6).cheapest(512, 0));
        var cramped = new Workload(COLD.lattice(), WORK.masses(), 7, 0, 1 << 20);
        assertEquals(0, solver(Count.AUTO).footprint(cramped).shared());
    }

    @Test
    void moreModesThanTheLatticeHasAreRefusedBeforeAnySolve() {
        assertThrows(SettingException.class, () -> solver(Count.of(2000)).footprint(WORK));
    }
}
