package org.fugacity.outside;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.fugacity.testing.TestData;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The executor slurm on the private two-node cluster of .ci/slurm, and never on a real one. */
class SlurmIT extends WithSamples {
    private static final String CLUSTER = Objects.requireNonNullElse(System.getenv("FUGACITY_TEST_SLURM"), "");

    /** A job for each configuration. */
    private static final String EXECUTOR =
            "executor: {use: slurm, partition: test, time: 10, memory: 1G, task-seconds: 0, retries: 1}\n";

    @BeforeEach
    void useTheCluster() throws IOException {
        assumeTrue(!CLUSTER.isEmpty(), "skipped: no Slurm to test on; .ci/run starts one and sets FUGACITY_TEST_SLURM");
        fugacity = fugacity.with("SLURM_CONF", CLUSTER + "/slurm.conf");
        Files.writeString(folder.resolve("cluster.yaml"), Samples.SMALL + EXECUTOR);
    }

    @AfterEach
    void emptyTheQueue() {
        if (!CLUSTER.isEmpty()) {
            slurm("scancel", "--quiet", "--partition=test");
        }
    }

    private static String[] onCluster(String out, String... more) {
        return Stream.concat(Stream.of("run", "cluster.yaml", "--out", out), Stream.of(more))
                .toArray(String[]::new);
    }

    private List<String> slurm(String... command) {
        try (Running running = Running.of(folder, fugacity.environment(), List.of(command))) {
            return running.finish().succeeds().out().lines().toList();
        }
    }

    private List<String> queued() {
        return slurm("squeue", "--noheader", "--array", "--format=%i");
    }

    /** The array tasks that run on a node. */
    private List<String> tasksOn(String node) {
        return slurm("squeue", "--noheader", "--states=RUNNING", "--nodelist=" + node, "--format=%i").stream()
                .filter(id -> id.contains("_"))
                .toList();
    }

    private void node(String action, String name) {
        Running.tool(folder, TestData.root().resolve(".ci/slurm").toString(), action, CLUSTER, name)
                .succeeds();
    }

    @Test
    void aRunOnTheClusterGivesTheTablesOfALocalOne() {
        fugacity.call(small("local")).succeeds();
        fugacity.call(onCluster("out", "--set", "executor.max-tasks=1"))
                .succeeds()
                .says("Queued measurement")
                .prints("hot");
        results("out").assertIdenticalTo(results("local"));
    }

    /** At strong coupling, since the hot box tunnels between Z(3) sectors and needs thousands of trajectories. */
    @Test
    @Tag("long")
    void aCampaignGoesFromStageToStageInTheQueue() throws IOException {
        String pipeline = Streams.pipeline(16)
                        .replace("beta: 6.6", "beta: 5.0")
                        .replace("every: 1, ", "")
                        .replace("sources: 4, low-modes: 0", "use: stochastic, sources: auto, max-sources: 32")
                + "until: {error: {c_20: 1}, core-hours: 1}\n";
        Files.writeString(folder.resolve("cluster.yaml"), pipeline + EXECUTOR);
        fugacity.call(onCluster("out")).succeeds().prints("reached");
        assertTrue(Files.isDirectory(folder.resolve("out/slurm/round-3")));
        assertEquals(List.of(), Streams.gaugeFiles(folder.resolve("out")));
        assertTrue(Double.parseDouble(results("out").rows("ensembles").get(0).get("independent")) >= 100);

        Files.writeString(folder.resolve("small.yaml"), pipeline);
        fugacity.call(small("out")).succeeds().prints("reached");
        assertEquals(0, results("out").count("measured"));
    }

    @Test
    void workForGpusThatAsksForNoneIsRefusedBeforeTheQueue() {
        fugacity.call(onCluster("out", "--set", "kernels=opencl")).exits(2).says("cluster.yaml:", "no GPU", "gpus: 1");
        assertEquals(List.of(), queued());
        assertFalse(Files.exists(folder.resolve("out")));
    }

    @Test
    @Tag("long")
    void tablesAreThoseOfALocalRunThoughATaskIsCancelledAndANodeIsLost() throws IOException {
        Files.copy(
                TestData.file("ensembles/l44b6600.110"),
                folder.resolve("data/l44b6600.110")); // one more than an array holds
        fugacity.call(small("local")).succeeds();
        try (Running run = fugacity.start(onCluster("out"))) {
            run.until(() -> !tasksOn("node1").isEmpty());
            slurm("scancel", tasksOn("node1").get(0));
            run.until(() -> !tasksOn("node2").isEmpty());
            node("stop-node", "node2");
            try {
                run.finish().succeeds().says("ended early").prints("hot");
            } finally {
                node("start-node", "node2");
            }
        }
        results("out").assertIdenticalTo(results("local"));
        fugacity.call("status", "out").succeeds().prints("measurement", "done: ");
    }

    @Test
    @Tag("long")
    void aDetachedRunGeneratesMeasuresTopsUpAndReducesWithNoProcessLeftBehind() throws IOException {
        String out = "it's $HOME %j";
        String pipeline = Samples.SMALL
                .replace(
                        "{use: files, path: \"data/*\"}",
                        "{use: r-algorithm, dims: [4, 4, 4, 4], warm-up: 0, trajectories: 3, every: 1}")
                .replace("sources: 16", "sources: auto, noise-share: 0.001, max-sources: 64");
        Files.writeString(folder.resolve("small.yaml"), pipeline);
        Files.writeString(folder.resolve("cluster.yaml"), pipeline + "executor: {use: slurm}\n");
        fugacity.call(onCluster(out, "--detach")).succeeds().says("Queued generation");
        assertFalse(Files.exists(folder.resolve(out).resolve("coefficients.csv")));
        fugacity.call(small("local")).succeeds();
        Wait.until(() -> queued().isEmpty(), () -> queued().toString());
        Outcome status = fugacity.call("status", out).succeeds().prints("generation", "done: ");
        // The first sources are measured along with the generation, so only the top-up has a round of its own.
        assertEquals(
                1,
                status.out()
                        .lines()
                        .filter(line -> line.contains("measurement"))
                        .count(),
                status.out());
        results(out).assertIdenticalTo(results("local"));
    }

    /** Slurm's shortest limit is a minute, so the first tasks are held in mid-stream until it runs out. */
    @Test
    @Tag("long")
    void streamsThatRemoveTheirFilesOutlastTimeLimits() throws IOException {
        String pipeline = Streams.pipeline(50);
        Files.writeString(folder.resolve("small.yaml"), pipeline);
        Files.writeString(
                folder.resolve("cluster.yaml"),
                pipeline + "executor: {use: slurm, time: 1, task-seconds: 0, retries: 0}\n");
        try (Running run = fugacity.start(onCluster("out"))) {
            run.until(() -> segments("out").size() > 8);
            Stream.concat(tasksOn("node1").stream(), tasksOn("node2").stream())
                    .forEach(task -> slurm("scancel", "--full", "--signal=STOP", task));
            run.finish().succeeds().says("ended early");
        }
        assertTrue(Disk.read(folder.resolve("out/slurm/round-1/task-0-0.log")).contains("TIME LIMIT"));
        assertEquals(List.of(), Streams.gaugeFiles(folder.resolve("out")));
        fugacity.call(small("local", "--set", "source.keep=1")).succeeds();
        results("out").assertIdenticalTo(results("local"));
    }

    @Test
    @Tag("long")
    void theSameCommandPicksUpQueuedJobsAndCancelEndsThemAndTheirFollower() {
        String held = "executor.options=[--hold]";
        fugacity.call(onCluster("out", "--set", held, "--detach")).succeeds();
        List<String> jobs = queued();
        assertEquals(Samples.CONFIGURATIONS + 1, jobs.size());
        try (Running again = fugacity.start(onCluster("out", "--set", held))) {
            again.untilItSays("3 pending");
            assertEquals(jobs, queued());
            Fugacity elsewhere = new Fugacity(fugacity.executable(), folder.resolve("data"), fugacity.environment())
                    .with("SQUEUE_PARTITION", "other");
            elsewhere.call("status", "../out").succeeds().prints("queued: ", "JobHeldUser");
            elsewhere.call("cancel", "../out").succeeds().prints("Cancelled 4 jobs");
            again.finish().exits(1).says("cancelled");
        }
        assertEquals(List.of(), queued());
    }

    @Test
    @Tag("long")
    void aRefusalOfSbatchIsShownAsItIs() {
        fugacity.call(onCluster("out", "--set", "executor.partition=nowhere"))
                .exits(1)
                .says("sbatch: error: invalid partition specified: nowhere");
    }

    @Test
    @Tag("long")
    void aLastingFailureShowsTheTasksLogAndTheOthersAreMeasured() throws IOException {
        Path file = folder.resolve("data/l44b6600.100");
        byte[] bytes = Files.readAllBytes(file);
        bytes[bytes.length / 2] ^= 1;
        Files.write(file, bytes);
        fugacity.call(onCluster("out")).exits(1).says("l44b6600.100", "checksum");
        assertFalse(segments("out").isEmpty());
    }
}
