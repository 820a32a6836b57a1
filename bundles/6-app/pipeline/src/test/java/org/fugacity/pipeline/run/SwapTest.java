package org.fugacity.pipeline.run;

import static org.fugacity.pipeline.toys.World.assertMentions;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.List;
import org.fugacity.api.InputException;
import org.fugacity.api.RunException;
import org.fugacity.api.quark.HalfField;
import org.fugacity.api.run.Run;
import org.fugacity.api.run.RunStatus;
import org.fugacity.api.run.Slot;
import org.fugacity.pipeline.study.Machine;
import org.fugacity.pipeline.toys.Gate;
import org.fugacity.pipeline.toys.World;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SwapTest {
    private final Gate gate = new Gate(3);
    private World world;

    @BeforeEach
    void install(@TempDir Path folder) {
        world = new World(folder, 3);
        world.machine = new Machine(1, 1L << 30);
        world.inverter = gate;
    }

    /** A run that is in its fourth unit. */
    private Run held(String... overrides) throws InterruptedException {
        Run run = world.start(world.request(World.PIPELINE, overrides));
        gate.awaitHeld(1);
        return run;
    }

    private static void awaitState(Run run, RunStatus.State state) throws InterruptedException {
        while (run.status().state() != state) {
            assertFalse(run.status().state().hasEnded());
            Thread.sleep(5);
        }
    }

    @Test
    void nextUnitUsesTheNewSolverAtTheOldResidual() throws InterruptedException {
        world.installSolver("direct", "2.1", World.DIVIDE);
        Run run = held("solver.residual=1e-9");
        run.use("solver", "direct");
        gate.open();
        assertEquals(12, run.await().measured());
        assertEquals(
                List.of("deflated", "deflated", "direct", "direct", "direct", "direct"),
                world.column("work", "solver"));
        assertEquals("2.1.0", world.column("work", "solver_version").get(2));
        assertEquals(world.undisturbed(), world.numbers());
        assertEquals(0, world.run("solver.residual=1e-9").measured());
        assertThrows(InputException.class, () -> run.use("solver", "direct"));
    }

    @Test
    void swapThatWouldChangeTheNumbersOrNamesNothingIsRefused() throws InterruptedException {
        Run run = held();
        assertMentions(
                assertThrows(InputException.class, () -> run.use("operator", "asqtad"))
                        .problem(),
                "meaning of the numbers");
        assertMentions(
                assertThrows(InputException.class, () -> run.use("solver", "deflatde"))
                        .remedy(),
                "Did you mean 'deflated'?");
        gate.open();
        assertEquals(12, run.await().measured());
    }

    @Test
    void runWaitsForItsOwnSolverAndHoldsNothingOfTheOldOne() throws InterruptedException {
        world.installSolver("other", "1", World.DIVIDE);
        Run run = held();
        var old = new WeakReference<>(
                world.registry.plugin(Slot.SOLVER, "deflated").orElseThrow());
        world.uninstall(Slot.SOLVER, "deflated");
        gate.open();
        awaitState(run, RunStatus.State.WAITING);
        assertEquals("waiting for the solver deflated", run.status().activity());
        System.gc();
        assertNull(old.get());
        world.installSolver("deflated", "2", World.DIVIDE);
        assertEquals(12, run.await().measured());
        assertEquals(
                List.of("1.0.0", "2.0.0"),
                world.column("work", "solver_version").stream().distinct().toList());
    }

    @Test
    void unitThatDiesWithItsBundleIsRedoneByTheSuccessor() throws InterruptedException {
        world.inverter = (matrix, b, x) -> {
            world.uninstall(Slot.SOLVER, "deflated");
            world.installSolver("deflated", "2", World.DIVIDE);
            throw new NoClassDefFoundError("the bundle has gone");
        };
        assertEquals(12, world.run().measured());
        assertEquals(
                List.of(),
                world.warnings.stream()
                        .filter(warning -> !warning.contains("are rough"))
                        .toList());
    }

    @Test
    void solverThatStaysAwayFailsTheRunWithItsWorkSaved() throws InterruptedException {
        Run run = held("plugin-wait=0");
        world.uninstall(Slot.SOLVER, "deflated");
        gate.open();
        assertMentions(assertThrows(RunException.class, run::await).problem(), "the solver deflated has gone");
        world.installSolver("deflated", "2", World.DIVIDE);
        assertEquals(4, world.run().reused());
    }

    @Test
    void operatorWithAnotherDefinitionStopsTheRun() throws InterruptedException {
        Run run = held();
        world.installOperator("thin v2");
        gate.open();
        assertMentions(assertThrows(RunException.class, run::await).problem(), "from 'thin v1' to 'thin v2'");
        world.installOperator("thin v1");
        assertEquals(4, world.run().reused());
    }

    @ParameterizedTest
    @CsvSource({
        "wrong, wrong solution",
        "nan, NaN",
        "throws, IllegalStateException: oops",
        "cheats, changed the right-hand side"
    })
    void faultySolverFailsByNameAndStoresNothing(String fault, String cause) {
        world.inverter = (matrix, b, x) -> {
            switch (fault) {
                case "wrong" -> x.even().set(HalfField.all(1.00001 / matrix.mass()), b.even());
                case "nan" -> x.even().set(HalfField.all(Double.NaN), b.even());
                case "cheats" -> b.clear();
                default -> throw new IllegalStateException("oops");
            }
            return 1;
        };
        assertMentions(
                assertThrows(RunException.class, () -> world.run()).problem(),
                "configuration c1",
                "light mass 0.01",
                "solver deflated 1.0.0",
                cause);
        assertEquals(List.of(), world.segments());
    }
}
