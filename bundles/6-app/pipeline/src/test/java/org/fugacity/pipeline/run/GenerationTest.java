package org.fugacity.pipeline.run;

import static org.fugacity.pipeline.toys.World.assertMentions;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.fugacity.api.InputException;
import org.fugacity.api.ensemble.Observable;
import org.fugacity.api.ensemble.Parameters;
import org.fugacity.api.run.Run;
import org.fugacity.pipeline.store.Disk;
import org.fugacity.pipeline.toys.World;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GenerationTest {
    private static final String PIPELINE = """
            trajectory: {file: out/trajectory.csv}
            zero-mu: {pressure: 1}
            ensembles:
              - {name: hot, beta: 6.5, masses: {light: 0.01}, u0: auto, source: {use: chain, streams: 2}, zero-temperature: chain}
            analyses: []
            """;

    private World world;

    @BeforeEach
    void install(@TempDir Path folder) {
        world = new World(folder, 0);
    }

    @Test
    void partnerWaitsForTheTunedU0AndIsMeasuredAtOrderZero() throws InterruptedException {
        assertEquals(24, world.start(world.request(PIPELINE)).await().measured());
        assertEquals("hot u0 at u0 0.8 on 2", world.generated.get(0));
        assertEquals(
                Set.of(
                        "hot stream-0 at u0 0.875 on 1",
                        "hot stream-1 at u0 0.875 on 1",
                        "hot-T0 stream-0 at u0 0.875 on 1"),
                Set.copyOf(world.generated.subList(1, 4)));
        assertEquals(List.of("hot", "hot", "hot", "hot", "hot-T0", "hot-T0"), world.column("history", "ensemble"));
        assertEquals(
                4 * 2 * Observable.count(6) + 2 * 2 * Observable.count(0),
                world.table("traces").rows().size());
        assertEquals("100", world.column("coefficients", "value").get(2));
        assertEquals(24, world.start(world.request(PIPELINE)).await().reused());
        assertEquals(4, world.generated.size());
    }

    @Test
    void partnerOverridesSingleSettingsOfItsEnsemblesEstimatorAndSolver() throws InterruptedException {
        String pipeline = "estimator: {noise: gaussian, sources: 32}\n"
                + PIPELINE.replace(
                        "zero-temperature: chain",
                        "zero-temperature: {use: chain, estimator: {sources: 8}, solver: {max-iterations: 5}}");
        world.start(world.request(pipeline, "solver.max-iterations=6")).await();
        assertEquals(List.of("32", "8"), world.column("ensembles", "sources"));
        assertMentions(
                World.text(world.out().resolve("run.json")).replaceAll("\\s+", " "),
                "\"max-iterations\": 6 }, \"estimator\": { \"use\": \"stochastic\", \"sources\": 8, \"noise\": \"gaussian\"");
        assertMentions(
                assertThrows(
                                InputException.class,
                                () -> world.start(world.request(pipeline.replace("{sources: 8}", "{source: 8}")))
                                        .await())
                        .remedy(),
                "Did you mean 'sources'?");
    }

    @Test
    void trajectoryFillsInWhatIsLeftOutAndItsTableSparesTheInput() throws InterruptedException {
        Disk.publish(world.out().resolve("trajectory.csv"), "the user's");
        world.start(world.request(PIPELINE)).await();
        assertEquals(
                Parameters.HBAR_C,
                world.table("ensembles").cell(0, "temperature").number().orElseThrow());
        assertMentions(
                World.text(world.out().resolve("run.json")), "\"light\": 0.01", "\"heavy\": 0.2", "\"u0\": 0.875");
        assertEquals("the user's", World.text(world.out().resolve("trajectory.csv")));
        assertEquals(List.of("6.5"), world.column("trajectory-fit", "beta"));
    }

    @Test
    void threadThatRunsOutOfStepsJoinsTheLongOne() throws InterruptedException {
        String unequal = PIPELINE.replace("auto", "0.8")
                .replace("streams: 2", "trajectories: 1")
                .replace("zero-temperature: chain", "zero-temperature: {use: chain, trajectories: 40}");
        world.start(world.request(unequal)).await();
        assertEquals("hot-T0 stream-0 at u0 0.8 on 2", world.generated.get(world.generated.size() - 1));
        assertEquals(List.of("1", "40"), world.column("ensembles", "configurations"));
    }

    @Test
    void dryRunCountsGenerationAndTheMeasurementAfterIt() throws InterruptedException {
        Run run = world.start(world.request(PIPELINE).withDryRun(true));
        run.await();
        assertEquals(List.of("generate", "measure", "generate", "measure"), World.column(run.summary(), "work"));
        assertEquals(List.of("", "16", "", "8"), World.column(run.summary(), "units"));
        assertMentions(world.notes.toString(), "about 2 core-h, or 60 min of wall time in 4 tasks with 2 threads");
        assertFalse(Files.exists(world.out()));
    }
}
