package org.fugacity.pipeline.run;

import static org.fugacity.pipeline.toys.World.assertMentions;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.fugacity.api.InputException;
import org.fugacity.api.RunException;
import org.fugacity.api.run.Run;
import org.fugacity.pipeline.toys.Gate;
import org.fugacity.pipeline.toys.ToyDevice;
import org.fugacity.pipeline.toys.World;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DevicesTest {
    private static final String OPENCL = "kernels=opencl";

    private final ToyDevice device = new ToyDevice();
    private World world;

    @BeforeEach
    void install(@TempDir Path folder) {
        world = new World(folder, 6);
        world.installDevice(device);
    }

    @Test
    void autoLeavesADeviceAlone() throws InterruptedException {
        world.run();
        assertEquals(0, device.mostHeld.get());
    }

    @Test
    void theNextConfigurationIsSmearedWhileOneIsSolvedAndEachIsFreed() throws InterruptedException {
        var smeared = new CountDownLatch(2);
        var gate = new Gate(0);
        world.onSmear = smeared::countDown;
        world.inverter = gate;
        Run run = world.start(world.request(World.PIPELINE, OPENCL));
        gate.awaitHeld(1);
        assertTrue(smeared.await(30, TimeUnit.SECONDS));
        gate.open();
        run.await();
        assertEquals(List.of(0, 1), List.of(device.held.get(), device.mostHeld.get()));
        assertEquals(world.undisturbed(), world.numbers());
    }

    @Test
    void aLostDeviceStopsTheRunAtOnceAndItsFinishedUnitsAreKept() throws InterruptedException {
        var solves = new AtomicInteger();
        long units = world.run().measured();
        String expected = world.numbers();
        world = new World(world.folder.resolve("lost"), 6);
        world.installDevice(device);
        world.inverter = (matrix, b, x) -> {
            if (solves.incrementAndGet() > 5) {
                device.lost = true;
                throw new RunException("device 0 (toy) failed", "Check it.");
            }
            return World.DIVIDE.solve(matrix, b, x);
        };
        assertMentions(
                assertThrows(RunException.class, () -> world.run(OPENCL)).getMessage(), "(toy) failed", "Check it.");
        assertEquals(6, solves.get());

        world.inverter = World.DIVIDE;
        assertEquals(units - 5, world.run().measured());
        assertEquals(expected, world.numbers());
    }

    @Test
    void aSolverIsOfferedTheDevicesMemoryAndTooLargeAJobIsRefused() throws InterruptedException {
        var offers = new CopyOnWriteArrayList<Long>();
        world.solverMemory = workload -> {
            offers.add(workload.memory());
            return 180L << 20;
        };
        assertMentions(
                assertThrows(InputException.class, () -> world.run(OPENCL)).getMessage(),
                "needs 201 MiB on a device",
                "device 0 (toy) has 100 MiB");
        assertEquals(device.memory(), offers.get(0));
        assertFalse(Files.exists(world.out()));
    }
}
