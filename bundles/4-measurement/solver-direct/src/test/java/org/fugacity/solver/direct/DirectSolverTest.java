package org.fugacity.solver.direct;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.fugacity.api.InputException;
import org.fugacity.api.RunException;
import org.fugacity.api.quark.Dirac;
import org.fugacity.api.quark.HalfField;
import org.fugacity.api.quark.Inverter;
import org.fugacity.api.quark.QuarkField;
import org.fugacity.api.quark.QuarkMatrix;
import org.fugacity.api.quark.Solver;
import org.fugacity.api.quark.Workload;
import org.fugacity.kernels.scalar.ScalarKernels;
import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Parity;
import org.fugacity.lattice.Seed;
import org.fugacity.lattice.Team;
import org.fugacity.operator.asqtad.AsqtadOperator;
import org.fugacity.solver.cg.CgPlugin;
import org.fugacity.solver.cg.CgSettings;
import org.junit.jupiter.api.Test;

class DirectSolverTest {
    private static final Seed SEED = Seed.of(11);
    private static final Solver DIRECT = new DirectSolver(1e-12);

    private static Dirac dirac(Lattice lattice) {
        return new ScalarKernels()
                .load(
                        new AsqtadOperator().links(GaugeField.random(lattice, SEED, 0.3), 0.86, Team.SERIAL),
                        Team.SERIAL);
    }

    private static Workload workload(Lattice lattice) {
        return new Workload(lattice, List.of(0.01, 0.1), 7, 0, Long.MAX_VALUE);
    }

    private static Inverter prepare(Solver solver, Dirac dirac) {
        return solver.prepare(dirac, workload(dirac.lattice()), Optional.empty(), Team.SERIAL);
    }

    /** Solves for Gaussian sources, of which the last is zero, and returns every number of the solution. */
    private static double[] solve(Inverter inverter, Dirac dirac, double mass, Team team) {
        var matrix = new QuarkMatrix(dirac, mass, dirac.workspace(team));
        QuarkField b = matrix.workspace().takeQuarkField();
        QuarkField x = matrix.workspace().takeQuarkField();
        double[] site = new double[HalfField.REALS_PER_SITE];
        int sites = dirac.lattice().volume();
        for (int k = 0; k < sites; k++) {
            Seed own = SEED.derive(k);
            Arrays.setAll(site, i -> (i + 1) % HalfField.SOURCES == 0 ? 0 : own.gaussian(i));
            b.on(Parity.values()[k % 2]).write(k / 2, site);
        }
        inverter.solve(matrix, b, x);
        assertTrue(matrix.residual(b, x) <= 1e-12);
        double[] solution = new double[sites * site.length];
        for (int k = 0; k < sites; k++) {
            x.on(Parity.values()[k % 2]).read(k / 2, site);
            System.arraycopy(site, 0, solution, k * site.length, site.length);
        }
        return solution;
    }

    @Test
    void oneInverterAgreesWithConjugateGradientsAtEachMassOnAnUnevenLattice() {
        Dirac dirac = dirac(new Lattice(4, 6, 4, 4));
        Inverter direct = prepare(DIRECT, dirac);
        Inverter cg = prepare(new CgPlugin().create(new CgSettings(1e-12, 10_000)), dirac);
        for (double mass : new double[] {0.01, 0.1}) {
            // |x - x'| <= 2 residual |b|/m, and |b| is about 50
            assertArrayEquals(
                    solve(cg, dirac, mass, Team.SERIAL), solve(direct, dirac, mass, Team.SERIAL), 1e-10 / mass);
        }
    }

    @Test
    void solutionsDoNotDependOnTheTeamNorOnWhichThreadFactorises() {
        Dirac dirac = dirac(new Lattice(4, 4, 4, 4));
        Inverter shared = prepare(DIRECT, dirac);
        CompletableFuture<double[]> other =
                CompletableFuture.supplyAsync(() -> solve(shared, dirac, 0.01, Team.SERIAL));
        double[] expected = solve(shared, dirac, 0.01, Team.SERIAL);
        assertArrayEquals(expected, other.join());
        try (var team = new Team(3)) {
            assertArrayEquals(expected, solve(prepare(DIRECT, dirac), dirac, 0.01, team));
        }
    }

    @Test
    void solvesSixToTheFourth() {
        Dirac dirac = dirac(new Lattice(6, 6, 6, 6));
        double[] solution = solve(prepare(DIRECT, dirac), dirac, 0.01, Team.SERIAL);
        assertEquals(0, solution[HalfField.SOURCES - 1], 0, "a source of zero has the solution zero");
    }

    @Test
    void aResidualBelowRoundingFailsByName() {
        Dirac dirac = dirac(new Lattice(4, 4, 4, 4));
        Inverter inverter = prepare(new DirectSolver(1e-20), dirac);
        RunException failure = assertThrows(RunException.class, () -> solve(inverter, dirac, 0.01, Team.SERIAL));
        assertTrue(failure.problem().contains("mass 0.01"), failure.problem());
    }

    @Test
    void aLargeLatticeIsRefusedWithTheLimit() {
        assertEquals(
                2 * 16L * 6144 * 6144,
                DIRECT.footprint(workload(new Lattice(8, 8, 8, 8))).shared());
        InputException refusal =
                assertThrows(InputException.class, () -> DIRECT.footprint(workload(new Lattice(12, 12, 12, 4))));
        assertTrue(refusal.problem().contains("4096") && refusal.problem().contains("12x12x12x4"), refusal.problem());
    }
}
