package org.fugacity.pipeline.run;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.fugacity.api.quark.Footprint;
import org.fugacity.api.run.Run;
import org.fugacity.lattice.Lattice;
import org.fugacity.pipeline.study.Machine;
import org.fugacity.pipeline.toys.Gate;
import org.fugacity.pipeline.toys.World;
import org.fugacity.pipeline.work.ThreadPlan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ThreadsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"1, 2", "1, 4", "3, 2", "5, 3", "2, 5"})
    void everyThreadWorksNoneIsAddedAndTheTablesAreThoseOfOne(int configurations, int threads)
            throws InterruptedException {
        var world = new World(folder, configurations);
        world.machine = new Machine(8, 1L << 30);
        var gate = new Gate(0);
        var busy = new AtomicInteger();
        var most = new AtomicInteger();
        world.onPrepare = team -> most.accumulateAndGet(busy.get() + team.size(), Math::max);
        world.inverter = (matrix, b, x) -> {
            int size = matrix.workspace().team().size();
            most.accumulateAndGet(busy.addAndGet(size), Math::max);
            int iterations = gate.solve(matrix, b, x);
            busy.addAndGet(-size);
            return iterations;
        };
        Run run = world.start(
                world.request(World.PIPELINE, "estimator.sources=100").withThreads(threads));
        gate.awaitHeld(threads);
        gate.open();
        run.await();
        assertEquals(threads, most.get());
        assertEquals(world.undisturbed("estimator.sources=100"), world.numbers());
    }

    @Test
    void lastConfigurationIsPreparedByAllThreads() throws InterruptedException {
        var world = new World(folder, 3);
        var teams = new CopyOnWriteArrayList<Integer>();
        world.onPrepare = team -> teams.add(team.size());
        world.run();
        assertEquals(List.of(1, 1, 2), teams);
    }

    @Test
    void threadsShareAUnitWhenUnitsAreLargeFewOrDoNotFit() {
        var machine = new Machine(8, 100L << 30);
        var medium = new Lattice(12, 12, 12, 4);
        long mega = 1 << 20;
        assertEquals(new ThreadPlan(8, 8), ThreadPlan.of(new Footprint(mega, mega), medium, 1000, machine));
        assertEquals(new ThreadPlan(1, 1), ThreadPlan.of(new Footprint(mega, 2048 * mega), medium, 1000, machine));
        assertEquals(new ThreadPlan(2, 2), ThreadPlan.of(new Footprint(mega, mega), medium, 8, machine));
        assertEquals(new ThreadPlan(8, 2), ThreadPlan.of(new Footprint(40_000 * mega, mega), medium, 1000, machine));
        assertEquals(
                new ThreadPlan(3, 1), ThreadPlan.of(new Footprint(83_500 * mega, 1000 * mega), medium, 1000, machine));
    }
}
