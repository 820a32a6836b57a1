package org.fugacity.pipeline.run;

import static org.fugacity.pipeline.toys.World.assertMentions;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.fugacity.api.InputException;
import org.fugacity.api.NoSettings;
import org.fugacity.api.RunException;
import org.fugacity.api.run.Executor;
import org.fugacity.api.run.Round;
import org.fugacity.api.run.Run;
import org.fugacity.api.run.RunRequest;
import org.fugacity.api.run.RunStatus;
import org.fugacity.api.run.Share;
import org.fugacity.api.run.Slot;
import org.fugacity.pipeline.plan.GenerationJob;
import org.fugacity.pipeline.results.Csv;
import org.fugacity.pipeline.store.Disk;
import org.fugacity.pipeline.study.Machine;
import org.fugacity.pipeline.toys.Gate;
import org.fugacity.pipeline.toys.ToyDevice;
import org.fugacity.pipeline.toys.ToyPlugin;
import org.fugacity.pipeline.toys.World;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Streams that are measured as they grow, and whose gauge files go. */
class KeepTest {
    /** A configuration is two units of one solve each. */
    private static final String PIPELINE = """
            order: 2
            estimator: {sources: 16}
            analyses: []
            ensembles:
              - {name: a, masses: {light: 0.01, heavy: 0.1}, u0: 0.86, source: {use: chain, streams: 2, trajectories: 4}}
            """;

    private static final String NONE = "source.keep=0";

    private World world;

    @BeforeEach
    void install(@TempDir Path folder) {
        world = new World(folder, 0);
    }

    private RunStatus run(String... overrides) throws InterruptedException {
        return world.start(world.request(PIPELINE, overrides)).await();
    }

    private List<Path> files() {
        return Disk.list(world.out().resolve("ensembles/a/configurations")).stream()
                .filter(file -> file.getFileName().toString().startsWith("stream"))
                .toList();
    }

    private List<String> names() {
        return files().stream().map(file -> file.getFileName().toString()).toList();
    }

    /** Of one run in one go that keeps all. */
    private String unbroken(String... overrides) throws InterruptedException {
        var other = new World(world.folder.resolve("unbroken"), 0);
        other.start(other.request(PIPELINE, overrides)).await();
        return other.numbers();
    }

    @Test
    void oneTeamHasOneStretchOnTheDiskAndTakesTheStreamsInTurn() throws InterruptedException {
        var most = new AtomicInteger();
        world.machine = new Machine(1, world.machine.heap());
        world.onSmear = () -> most.accumulateAndGet(files().size(), Math::max);
        run(NONE, "source.trajectories=20");
        assertEquals(GenerationJob.STRETCH, most.get());
        assertEquals(List.of(), files());
        assertEquals(4, world.generated.size());
        assertEquals(
                List.of(),
                world.statuses.stream()
                        .filter(status -> status.state() == RunStatus.State.PLANNING && status.measured() % 80 != 0)
                        .toList(),
                "it plans before and after its 80 units, and never between stretches");
        assertEquals(2, world.generated.stream().limit(2).distinct().count());
        assertEquals(unbroken("source.trajectories=20"), world.numbers());
    }

    @Test
    void allStayByDefaultAndALaterKeepThinsThemWithoutWork() throws InterruptedException {
        run();
        String numbers = world.numbers();
        assertEquals(8, files().size());
        assertEquals(0, run("source.keep=2").measured());
        assertEquals(List.of("stream-0.2", "stream-0.4", "stream-1.2", "stream-1.4"), names());
        assertEquals(numbers, world.numbers());
    }

    @Test
    void archivedConfigurationsCountAndTheirStreamsGoOn() throws InterruptedException {
        run();
        files().forEach(Disk::discard);
        assertEquals(2 * 2, run("source.trajectories=5").measured());
        assertEquals(unbroken("source.trajectories=5"), world.numbers());
    }

    @Test
    void whatIsMeasuredAndThenCutHidesNoReusedUnit() throws InterruptedException {
        run("source.skip=3");
        RunStatus end = run("source.skip=3", "source.streams=3");
        assertEquals(List.of(2L * 4, 2L * 2), List.of(end.measured(), end.reused()));
    }

    @Test
    void aFileWithOneFailedUnitStays() throws InterruptedException {
        var heavy = new AtomicInteger();
        world.machine = new Machine(1, world.machine.heap());
        world.inverter = (matrix, b, x) -> {
            if (matrix.mass() > 0.05 && heavy.incrementAndGet() == 1) {
                throw new RunException("it stalled", "Try again.");
            }
            return World.DIVIDE.solve(matrix, b, x);
        };
        assertThrows(RunException.class, () -> run(NONE));
        assertEquals(1, files().size());
        assertEquals(1, run(NONE).measured());
        assertEquals(List.of(), files());
        assertEquals(unbroken(), world.numbers());
    }

    @Test
    void aCutThatShrinksFindsItsConfigurationsMeasured() throws InterruptedException {
        world.inverter = (matrix, b, x) -> {
            throw new RunException("it stalled", "Try again.");
        };
        assertThrows(RunException.class, () -> run(NONE, "source.streams=1"));
        assertEquals(4, files().size());
        world.inverter = World.DIVIDE;
        run(NONE, "source.streams=1", "source.skip=2");
        assertEquals(List.of(), files());
        assertEquals(0, run(NONE, "source.streams=1").measured());
        assertEquals(List.of("4"), world.column("ensembles", "configurations"));
    }

    @ParameterizedTest
    @CsvSource({
        "estimator.sources=32, more sources than are stored",
        "estimator.sources=auto, sources: auto",
        "order=4, order changed from 2 to 4",
        "masses.light=0.02, mass changed from 0.01 to 0.02",
        "solver.residual=1e-9, residual changed"
    })
    void aChangeThatNeedsRemovedFieldsIsRefusedBeforeAnyWork(String change, String cause) throws InterruptedException {
        run("source.keep=2");
        world.generated.clear();
        world.onSmear = () -> world.generated.add("smeared");
        RunRequest request = world.request(PIPELINE, change, "source.trajectories=6");
        InputException refusal =
                assertThrows(InputException.class, () -> world.start(request).await());
        assertMentions(refusal.problem(), "ensemble a", cause, "gone", "stream-0.1");
        assertMentions(refusal.remedy(), "put the files back", ".checkpoint");
        assertEquals(List.of(), world.generated);
        assertFalse(Files.exists(world.out().resolve("UNFINISHED.txt")));
    }

    @Test
    void aTopUpIsRefusedWithKeepUntilItHasFinished() throws InterruptedException {
        String auto = "estimator.sources=auto";
        assertMentions(assertThrows(InputException.class, () -> run(NONE, auto)).problem(), "sources: auto", "keep");
        assertFalse(Files.exists(world.out()));
        run(auto);
        run(NONE, auto);
        assertEquals(List.of(), files());
        assertEquals(0, run(NONE, auto).measured());
        assertEquals(List.of("64"), world.column("ensembles", "sources"));
    }

    @Test
    void aFileThatThePipelineReadsStays() throws InterruptedException {
        run();
        run(NONE, "trajectory={file: out/ensembles/a/configurations/stream-1.3}");
        assertEquals(List.of("stream-1.3"), names());
    }

    @Test
    void shardsShareOutTheStreamsAndLeaveNothingToDo() throws InterruptedException {
        RunRequest request = world.request(PIPELINE, NONE, "source.streams=3");
        assertEquals(
                2 * 8,
                world.start(request.withShare(new Share.Shard(1, 2))).await().measured());
        assertEquals(
                8, world.start(request.withShare(new Share.Shard(2, 2))).await().measured());
        assertEquals(List.of(), files());
        assertEquals(0, world.start(request).await().measured());
        assertEquals(unbroken("source.streams=3"), world.numbers());
    }

    @Test
    void aTaskCarriesItsStreamThroughBothAndWhatAKillLeftOfIt() throws InterruptedException {
        var gate = new Gate(0);
        world.inverter = gate;
        Run killed = world.start(world.request(PIPELINE, NONE));
        gate.awaitHeld(2);
        killed.cancel();
        killed.await();
        world.inverter = World.DIVIDE;
        assertEquals(8, files().size());

        assertEquals(List.of(Round.Kind.GENERATION), throughWorkers(NONE, "source.trajectories=6"));
        assertEquals(List.of(), files());
        assertEquals(unbroken("source.trajectories=6"), world.numbers());
    }

    @Test
    void nodesWithGpusOnlyMeasure() throws InterruptedException {
        world.installDevice(new ToyDevice());
        assertEquals(List.of(Round.Kind.GENERATION, Round.Kind.MEASUREMENT), throughWorkers(NONE, "kernels=opencl"));
        assertEquals(List.of(), files());
        assertEquals(unbroken(), world.numbers());
    }

    @Test
    void streamsShareADeviceHere() throws InterruptedException {
        var device = new ToyDevice();
        world.installDevice(device);
        run(NONE, "kernels=opencl");
        assertEquals(List.of(0, 1), List.of(device.held.get(), device.mostHeld.get()));
        assertEquals(unbroken(), world.numbers());
    }

    /** Has each task done by a worker of its own, and returns the kinds of the rounds. */
    private List<Round.Kind> throughWorkers(String... overrides) throws InterruptedException {
        RunRequest request = world.request(
                PIPELINE,
                Stream.concat(Stream.of("executor=batch"), Stream.of(overrides)).toArray(String[]::new));
        var kinds = new ArrayList<Round.Kind>();
        Executor batch = round -> {
            kinds.add(round.kind());
            Path list = world.folder.resolve("tasks");
            for (Round.Task task : round.tasks()) {
                Disk.publish(list, task.id() + "\n");
                try {
                    world.start(request.withShare(new Share.Tasks(list))).await();
                } catch (InterruptedException e) {
                    throw new CancellationException();
                }
            }
            return Executor.Outcome.FINISHED;
        };
        world.install(Slot.EXECUTOR, "batch", "1", new ToyPlugin<>(NoSettings.class, settings -> batch));
        world.start(request).await();
        return kinds;
    }

    @Test
    void partialTablesOfARunAtWorkAreThoseOfAShorterRunAndSaySo() throws InterruptedException {
        String pipeline = PIPELINE.replace("streams: 2, trajectories: 4", "trajectories: 8, keep: 0")
                + "  - {name: late, masses: {light: 0.01, heavy: 0.1}, u0: 0.86, source: chain}\n";
        RunRequest request = world.request(pipeline);
        RunRequest partial = request.withShare(new Share.Partial());
        assertMentions(
                assertThrows(InputException.class, () -> world.start(partial).await())
                        .problem(),
                "too few",
                "a 0 of 8");
        assertFalse(Files.exists(world.out()));

        var gate = new Gate(2 * 3 + 1);
        world.inverter = gate;
        world.machine = new Machine(1, world.machine.heap());
        Run running = world.start(request);
        gate.awaitHeld(1);
        List<Path> stored = world.segments();
        world.start(partial).await();
        assertEquals(stored, world.segments());
        assertTrue(Files.exists(world.out().resolve("UNFINISHED.txt")));
        assertFalse(Files.exists(world.out().resolve("coefficients.csv")));
        gate.open();
        assertEquals(2 * 10, running.await().measured());

        Path folder = world.out().resolve("partial");
        assertMentions(
                World.text(folder.resolve("run.json")), "\"status\": \"partial\"", "a 3 of 8, late 0 of 2 (left out)");
        assertEquals(List.of("true"), World.column(Csv.read(folder, "ensembles"), "partial"));
        unbroken("source.streams=1", "source.trajectories=3");
        Path shorter = world.folder.resolve("unbroken/out");
        for (String table : List.of("traces.csv", "replicas.csv")) {
            assertEquals(World.text(shorter.resolve(table)), World.text(folder.resolve(table)));
        }
    }
}
