package org.fugacity.kernels.opencl;

import static org.fugacity.api.quark.HalfField.all;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fugacity.api.RunException;
import org.fugacity.api.quark.Device;
import org.fugacity.api.quark.Dirac;
import org.fugacity.api.quark.HalfField;
import org.fugacity.api.quark.Precision;
import org.fugacity.api.quark.QuarkLinks;
import org.fugacity.api.quark.QuarkMatrix;
import org.fugacity.api.quark.Workspace;
import org.fugacity.kernels.scalar.ScalarKernels;
import org.fugacity.krylov.ConjugateGradient;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Team;
import org.fugacity.testing.Fields;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What is particular to a device: its own loop of conjugate gradients, its memory and its failures. */
class DeviceTest {
    private static final Lattice SMALL = new Lattice(4, 4, 6, 4);
    private static final QuarkLinks LINKS = OnDevice.links(SMALL);

    private record Solved(int iterations, double[] solution) {}

    private static Solved solve(Dirac dirac, int budget, Runnable beforeIterating) {
        Workspace space = dirac.workspace(Team.SERIAL);
        try (var gradient = new ConjugateGradient(new QuarkMatrix(dirac, 0.3, space));
                HalfField source = Fields.random(space, Precision.DOUBLE, 1);
                HalfField solution = space.take(Precision.DOUBLE)) {
            // A source that is zero must rest while the others go on.
            double[] allButOne = all(1);
            allButOne[3] = 0;
            source.set(allButOne, source);
            gradient.start(source, Arrays.stream(source.norm2()).map(Math::sqrt).toArray());
            beforeIterating.run();
            return new Solved(gradient.iterate(solution, all(0), 1e-4, budget), Fields.values(solution, SMALL));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 7, 32, 33, 1000})
    void conjugateGradientsTakeTheSameStepsAsOnTheHost(int budget) {
        Solved expected = solve(new ScalarKernels().load(LINKS, Team.SERIAL), budget, () -> {});
        try (Device device = OnDevice.open(Long.MAX_VALUE)) {
            Solved actual = solve(device.load(LINKS), budget, () -> {});
            assertEquals(expected.iterations, actual.iterations);
            double scale = Arrays.stream(expected.solution).max().orElseThrow();
            assertArrayEquals(expected.solution, actual.solution, 1e-4 * scale);
        }
    }

    @Test
    void iterationsSendNothingAndSeldomWait() {
        try (Device device = OnDevice.open(Long.MAX_VALUE)) {
            var seen = new ArrayList<Device.Usage>();
            int iterations = solve(device.load(LINKS), 1000, () -> seen.add(device.usage())).iterations;
            Device.Usage before = seen.get(0);
            Device.Usage after = device.usage();
            int batches = (iterations + 31) / 32;
            assertTrue(iterations > 40, "only " + iterations + " iterations");
            // Besides the loop: its start, two launches that scale the solution, and the reading of that.
            assertEquals(5L * 32 * batches + 3, after.launches() - before.launches());
            assertTrue(10 * (after.waits() - before.waits() - 1) <= iterations);
            assertEquals(before.sent(), after.sent());
            assertEquals(144L * batches + Precision.DOUBLE.halfFieldBytes(SMALL), after.received() - before.received());
        }
    }

    @Test
    void closingAMatrixFreesAllThatItHeldWhichIsWhatWasPlanned() {
        try (Device device = OnDevice.open(Long.MAX_VALUE)) {
            for (int configuration = 0; configuration < 50; configuration++) {
                try (Dirac dirac = device.load(LINKS)) {
                    dirac.workspace(Team.SERIAL).take(Precision.DOUBLE).clear();
                }
                assertEquals(0, device.usage().held());
            }
            long planned = new OpenClKernels().deviceMemory(SMALL) + Precision.DOUBLE.halfFieldBytes(SMALL);
            assertEquals(planned - (1 << 20), device.usage().mostHeld(), 0.01 * planned);
        }
    }

    @Test
    void forgottenFieldsAreTakenBackButOpenOnesFillTheDevice() {
        try (Device device = OnDevice.open(8 << 20)) {
            Workspace space = device.load(LINKS).workspace(Team.SERIAL);
            HalfField kept = Fields.random(space, Precision.DOUBLE, 1);
            double[] norms = kept.norm2();
            for (int k = 0; k < 200; k++) {
                space.take(Precision.DOUBLE).clear();
            }
            assertArrayEquals(norms, kept.norm2());

            var open = new ArrayList<HalfField>();
            RunException full = assertThrows(RunException.class, () -> {
                while (open.size() < 200) {
                    open.add(space.take(Precision.DOUBLE));
                }
            });
            assertTrue(full.problem().contains("of 7 MiB"), full.problem());
            assertFalse(device.isLost());
        }
    }

    @Test
    void afterAnErrorOfTheDriverNothingMoreIsComputed() {
        try (OpenClDevice device = OnDevice.open(Long.MAX_VALUE)) {
            var field = (DeviceField) Fields.random(device.load(LINKS).workspace(Team.SERIAL), Precision.SINGLE, 1);
            RunException first =
                    assertThrows(RunException.class, () -> device.queue().read(field.buffer(), 1 << 20));
            assertTrue(first.problem().startsWith(device.name() + " failed while"), first.problem());
            assertTrue(device.isLost());
            assertEquals(
                    first.problem(),
                    assertThrows(RunException.class, field::norm2).problem());
        }
    }

    @Test
    void fieldsOfOtherKernelsLatticesOrPrecisionOrAlreadyClosedAreRefused() {
        try (Device device = OnDevice.open(Long.MAX_VALUE)) {
            Workspace space = device.load(LINKS).workspace(Team.SERIAL);
            HalfField field = space.take(Precision.DOUBLE);
            HalfField closed = space.take(Precision.DOUBLE);
            closed.close();
            Dirac gone = device.load(LINKS);
            HalfField orphan = gone.workspace(Team.SERIAL).take(Precision.DOUBLE);
            gone.close();
            for (HalfField unfit : List.of(
                    new ScalarKernels()
                            .load(LINKS, Team.SERIAL)
                            .workspace(Team.SERIAL)
                            .take(Precision.DOUBLE),
                    device.load(OnDevice.links(new Lattice(4, 4, 4, 4)))
                            .workspace(Team.SERIAL)
                            .take(Precision.DOUBLE),
                    space.take(Precision.SINGLE),
                    closed,
                    orphan)) {
                assertThrows(IllegalArgumentException.class, () -> field.dot(unfit));
            }
        }
    }
}
