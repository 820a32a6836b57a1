package org.fugacity.pipeline.run;

import static org.fugacity.pipeline.toys.World.assertMentions;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.fugacity.api.InputException;
import org.fugacity.api.RunException;
import org.fugacity.api.run.Run;
import org.fugacity.api.run.RunStatus;
import org.fugacity.lattice.GaugeField;
import org.fugacity.pipeline.plan.MeasurementJob;
import org.fugacity.pipeline.plan.Planner;
import org.fugacity.pipeline.store.Disk;
import org.fugacity.pipeline.toys.Gate;
import org.fugacity.pipeline.toys.ToyConfiguration;
import org.fugacity.pipeline.toys.World;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResumeTest {
    private World world;

    @BeforeEach
    void install(@TempDir Path folder) {
        world = new World(folder, 3);
    }

    private static void assertCounts(long measured, long reused, RunStatus status) {
        assertEquals(List.of(measured, reused), List.of(status.measured(), status.reused()));
    }

    private List<String> reasons(String... overrides) {
        return new Planner(Studies.open(world, overrides))
                .plan().measurement().stream().map(MeasurementJob::reason).toList();
    }

    @ParameterizedTest
    @CsvSource({
        "estimator.sources=50, 12, 12, more sources than are stored",
        "masses.light=0.02, 6, 6, light mass changed from 0.01 to 0.02",
        "u0=0.87, 12, 0, u0 changed from 0.86 to 0.87",
        "seed=1, 12, 0, seed changed from 2007 to 1",
        "order=4, 12, 0, order changed from 6 to 4",
        "estimator.noise=gaussian, 12, 0, estimator changed from toy Z4 to toy GAUSSIAN",
        "solver.residual=1e-8, 12, 0, residual changed from 1.0E-6 to 1.0E-8",
        "solver.residual=1e-4, 0, 12,",
        "estimator.sources=10, 0, 6,",
        "solver.max-iterations=5, 0, 12,",
        "temperature=200, 0, 12,"
    })
    void changeCostsExactlyTheUnitsItDefinesAndGivesAFreshRunsTables(
            String change, int measured, int reused, String reason) throws InterruptedException {
        assertCounts(12, 0, world.run());
        assertEquals(reason == null ? List.of() : List.of(reason, reason, reason), reasons(change));
        assertCounts(measured, reused, world.run(change));
        assertEquals(world.undisturbed(change), world.numbers());
        assertMentions(
                World.text(world.out().resolve("run.json")),
                "\"measured\": " + measured + ",",
                "\"reused\": " + reused + ",");
        assertEquals(3, world.segments().size());
    }

    @Test
    void newAndReplacedFilesAreMeasuredAndATouchedOneIsNot() throws InterruptedException {
        world.run();
        world.files.set(0, new ToyConfiguration("c1", 1, 1, false));
        world.files.set(1, new ToyConfiguration("c2", 22, 1, false));
        world.files.add(new ToyConfiguration("c4", 4, 0, false));
        assertCounts(8, 8, world.run());
        assertEquals(world.undisturbed(), world.numbers());
        assertEquals(List.of(), reasons());
    }

    @Test
    void damagedUnitIsReportedRedoneAndMended() throws IOException, InterruptedException {
        world.run();
        Path segment = world.segments().get(0);
        byte[] bytes = Files.readAllBytes(segment);
        bytes[bytes.length - 100] ^= 1;
        Files.write(segment, bytes);
        assertEquals(List.of("damaged in the store"), reasons());
        assertCounts(1, 11, world.run());
        assertMentions(world.warnings.toString(), segment + " is damaged");
        assertEquals(world.undisturbed(), world.numbers());
        assertFalse(Files.exists(segment));
    }

    @Test
    void cancelledRunSavesItsUnitsWritesNoTableAndResumes() throws InterruptedException {
        var gate = new Gate(5);
        world.inverter = gate;
        Run run = world.start(world.request(World.PIPELINE));
        gate.awaitHeld(2);
        assertMentions(assertThrows(InputException.class, () -> world.run()).problem(), "another run is using");
        run.cancel();
        assertEquals(RunStatus.State.CANCELLED, run.await().state());
        assertEquals(
                List.of(world.out().resolve("UNFINISHED.txt"), world.out().resolve("store")), Disk.list(world.out()));
        gate.open();
        assertCounts(7, 5, world.run());
        assertEquals(world.undisturbed(), world.numbers());
        assertFalse(Files.exists(world.out().resolve("UNFINISHED.txt")));
    }

    @Test
    void badConfigurationsAreNamedWhileTheOthersAreMeasured() throws InterruptedException {
        IntStream.range(0, 4).forEach(i -> world.files.add(1, new ToyConfiguration("bad" + i, 10 + i, 0, true)));
        assertMentions(
                assertThrows(RunException.class, () -> world.run()).getMessage(),
                "4 failures",
                "configuration bad0",
                "configuration bad3",
                "wrong checksum");
        assertFalse(Files.exists(world.out().resolve("coefficients.csv")));
        world.files.removeIf(file -> file.name().startsWith("bad"));
        assertCounts(0, 12, world.run());
    }

    @Test
    void storeThatCannotBeWrittenFailsTheRunAndLeavesEarlierResultsWhole() throws IOException, InterruptedException {
        world.run();
        String before = world.numbers();
        world.files.add(new ToyConfiguration("unit", 0, 0, false));
        Files.createFile(world.out()
                .resolve("store/v1")
                .resolve(GaugeField.unit(World.LATTICE).hash().substring(0, 2)));
        assertMentions(assertThrows(RunException.class, () -> world.run()).problem(), "cannot write");
        assertEquals(before, world.numbers());
        assertTrue(Files.exists(world.out().resolve("UNFINISHED.txt")));
    }

    @Test
    void automaticSourcesDoubleUntilTheNoiseIsSmallOrTheCapIsReached() throws InterruptedException {
        assertCounts(18, 0, world.run("estimator.sources=auto", "estimator.max-sources=40"));
        assertEquals(List.of("40"), world.column("ensembles", "sources"));
        assertMentions(world.warnings.toString(), "allows no more");
        // The toy's share is 5/sources against a target of 0.1.
        assertCounts(6, 18, world.run("estimator.sources=auto"));
        assertEquals(List.of("0.078125"), world.column("coefficients", "noise_share"));
        assertEquals(world.undisturbed("estimator.sources=64"), world.numbers());
    }

    @Test
    void dryRunSaysWhatIsMissingAndWritesNothing() throws InterruptedException {
        Run run = world.start(world.request(World.PIPELINE).withDryRun(true));
        run.await();
        assertEquals(List.of("12"), World.column(run.summary(), "units"));
        assertMentions(run.summary().rows().toString(), "new or changed configuration", "MiB", "core-s");
        assertFalse(Files.exists(world.out()));
    }

    @Test
    void theTableItsWarningAndTheRefusalGiveOneFigureForMemory() throws InterruptedException {
        world.solverMemory = workload -> 2L << 30;
        Run dry = world.start(world.request(World.PIPELINE).withDryRun(true));
        dry.await();
        String needs = "needs " + World.column(dry.summary(), "memory").get(0) + " of memory";
        assertMentions(world.warnings.get(world.warnings.size() - 1), "would be refused", needs);
        assertMentions(assertThrows(InputException.class, world::run).problem(), needs);
    }

    @Test
    void storeOfTheFirstFormatIsReused() throws IOException, InterruptedException {
        world.files.clear();
        world.files.add(new ToyConfiguration("unit", 0, 0, false));
        String[] small = {"order=2", "estimator.sources=16"};
        String hash = GaugeField.unit(World.LATTICE).hash();

        try (InputStream fixture = getClass().getResourceAsStream("/store-v1.seg")) {
            Disk.publish(
                    world.out().resolve("store/v1/" + hash.substring(0, 2) + "/" + hash + "-0000000000000000.seg"),
                    false,
                    fixture::transferTo);
        }
        assertCounts(0, 2, world.run(small));
        assertEquals(world.undisturbed(small), world.numbers());
    }
}
