package org.fugacity.executor.slurm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.fugacity.api.InputException;
import org.fugacity.api.RunException;
import org.fugacity.api.SettingException;
import org.fugacity.api.Table;
import org.fugacity.api.run.Executor;
import org.fugacity.api.run.Round;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SlurmExecutorTest extends WithFakeSlurm {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "MaxArraySize = 4\n",
                "MaxArraySize = 1001\nSchedulerParameters = bf_continue,max_array_tasks=4\n"
            })
    void arraysKeepToTheClustersLimitAndThePlannerWaitsForAll(String configuration) throws IOException {
        cluster.configuration = configuration;
        assertEquals(Executor.Outcome.QUEUED, onLoginNode().execute(campaign.round(tasks(10, 2))));
        assertEquals(List.of("0-3", "0-3", "0-1"), sent("--array"));
        assertEquals(List.of("afterany:1:2:3"), sent("--dependency"));
        var listed = new ArrayList<String>();
        for (JobFiles job : latest().workers()) {
            listed.addAll(Files.readAllLines(job.taskList()));
        }
        assertEquals(
                tasks(10, 2).stream().map(Round.Task::id).toList(),
                listed.stream().sorted().toList());
    }

    @Test
    void everyJobCarriesTheSettings() {
        executor(settings(Optional.of("8G"), 100, 0, List.of("--qos=long")), Map.of(), () -> {})
                .execute(campaign.round(tasks(1, 1)));
        assertEquals(2, cluster.submitted.size());
        for (List<String> command : cluster.submitted) {
            assertTrue(
                    command.containsAll(List.of(
                            "--partition=short",
                            "--account=lqcd",
                            "--time=2:00:00",
                            "--cpus-per-task=4",
                            "--mem=8G",
                            "--qos=long")),
                    command.toString());
        }
    }

    @Test
    void onlyMeasuringTasksAskForGpus() {
        var settings = new SlurmSettings(
                Optional.of("short"),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.of(2),
                Optional.of("a100"),
                Optional.of("gpu"),
                Optional.empty(),
                100,
                0,
                2,
                List.of("--qos=long"),
                List.of("--constraint=nvlink"));
        for (Round.Kind kind : List.of(Round.Kind.GENERATION, Round.Kind.MEASUREMENT)) {
            executor(settings, Map.of(), () -> {}).execute(campaign.round(kind, tasks(1, 1)));
            cluster.queue.clear();
        }
        assertEquals(List.of("short", "short", "gpu", "short"), sent("--partition"));
        assertEquals(List.of("gpu:a100:2"), sent("--gres"));
        assertEquals(List.of("nvlink"), sent("--constraint"));
        assertEquals(4, sent("--qos").size());
    }

    @Test
    void workForGpusIsRefusedUnlessSomethingAsksForOne() {
        for (String option : List.of("--gres=gpu:1", "--gres=tmp:1G,shard:2", "--gpus-per-node=1", "-G1")) {
            executor(settings(Optional.empty(), 1, 0, List.of(option)), Map.of(), () -> {})
                    .requireGpus();
        }
        SlurmSettings none = settings(Optional.empty(), 1, 0, List.of("--gres=tmp:1G", "--constraint=gpu"));
        executor(none, Map.of("SBATCH_GPUS", "1"), () -> {}).requireGpus();
        assertThrows(InputException.class, executor(none, Map.of(), () -> {})::requireGpus);
    }

    @Test
    void aLargeTaskAsksForItsMemoryAndTooLittleIsRefusedBeforeAnyJob() {
        Round round = campaign.round(List.of(new Round.Task("large", 1, 1, 10L << 30)));
        InputException refusal = assertThrows(
                InputException.class,
                () -> executor(settings(Optional.of("9G"), 1, 0, List.of()), Map.of(), () -> {})
                        .execute(round));
        assertTrue(refusal.problem().contains("10240M"), refusal.problem());
        assertEquals(List.of(), cluster.submitted);
        onLoginNode().execute(round);
        assertEquals(List.of("12800M", "12800M"), sent("--mem"));
    }

    @Test
    void smallTasksAreGroupedEvenlyAndNeverIntoMoreThanMaxTasks() {
        List<Round.Task> many = tasks(100_000, 1);
        assertEquals(
                List.of(12),
                Grouping.of(tasks(12, 1), settings(Optional.empty(), 100, 300, List.of())).stream()
                        .map(List::size)
                        .toList());
        assertEquals(
                10,
                Grouping.of(tasks(1200, 1), settings(Optional.empty(), 100, 300, List.of()))
                        .size());
        assertEquals(
                Collections.nCopies(50, 2000),
                Grouping.of(many, settings(Optional.empty(), 50, 300, List.of())).stream()
                        .map(List::size)
                        .toList());
    }

    @Test
    void aSecondCallFindsTheJobsAndSubmitsNothing() throws IOException {
        Path elsewhere = Files.createDirectory(campaign.out().resolveSibling("elsewhere"));
        assertFalse(onLoginNode().isUnderWay(campaign));
        onLoginNode().execute(campaign.round(tasks(2, 1)));
        assertTrue(onLoginNode().isUnderWay(campaign));
        assertTrue(campaign.notices().notes().get(1).startsWith("Slurm already has 3"));
        assertEquals(Executor.Outcome.QUEUED, onLoginNode().execute(campaign.round(tasks(2, 1))));
        assertEquals(2, cluster.submitted.size());
        assertEquals(
                folder.jobName(),
                new SlurmFolder(Files.createSymbolicLink(elsewhere.resolve("link"), campaign.out())).jobName());
        assertNotEquals(folder.jobName(), new SlurmFolder(elsewhere).jobName());
    }

    @Test
    void aJobThatHangsCompletingOnALostNodeHoldsNothingUp() {
        cluster.queue.add(new Job("7", "7", true, "COMPLETING", "None"));
        assertFalse(onLoginNode().isUnderWay(campaign));
    }

    @Test
    void aTaskWithoutProgressIsTriedABoundedNumberOfTimesAndThenShowsItsLog() throws IOException {
        onLoginNode().execute(campaign.round(tasks(1, 2)));
        planNext(tasks(1, 2));
        planNext(tasks(1, 2));
        assertEquals(List.of("afterany:1", "afterany:3:2", "afterany:5:4"), sent("--dependency"));
        end(latest().worker(0, 0), 1, "error: l44.60 has a wrong checksum\n");
        RunException failure = assertThrows(RunException.class, () -> planNext(tasks(1, 2)));
        assertTrue(failure.problem().contains("wrong checksum"), failure.problem());
        cluster.queue.clear();
        onLoginNode().execute(campaign.round(tasks(1, 2)));
        assertEquals(0, latest().attempts().get(0).failures(), "the user's next call starts afresh");
    }

    @Test
    void aTaskThatAdvancesGoesOnAfterAnotherIsGivenUp() throws IOException {
        var hopeless = new Round.Task("hopeless", 1, 1, 1);
        onLoginNode().execute(campaign.round(List.of(new Round.Task("slow", 8, 10, 1), hopeless)));
        for (int left = 7; left > 0; left--) {
            planNext(List.of(new Round.Task("slow", left, 10, 1), hopeless));
        }
        assertEquals(List.of("0-1", "0-1", "0-1", "0-0", "0-0", "0-0", "0-0", "0-0"), sent("--array"));
        end(folder.rounds().get(2).worker(0, 1), 1, "its last words\n");
        RunException failure = assertThrows(RunException.class, () -> planNext(List.of(hopeless)));
        assertTrue(failure.problem().contains("its last words"), failure.problem());
    }

    @Test
    void aTopUpIsNoFailureEvenWithoutRetries() throws IOException {
        onLoginNode().execute(campaign.round(tasks(1, 2)));
        end(latest().worker(0, 0), 0, "");
        var retries = new Retries(latest().attempts(), tasks(1, 2), 0);
        assertEquals(Optional.empty(), retries.givenUp(tasks(1, 2).get(0)));
        assertEquals(List.of(), retries.cutShort());
    }

    @Test
    void aRefusalIsShownAsItIsAndLeavesNoJobBehind() {
        cluster.refuses = command -> FakeSlurm.option(command, "--dependency").isPresent();
        RunException refusal =
                assertThrows(RunException.class, () -> onLoginNode().execute(campaign.round(tasks(2, 1))));
        assertTrue(refusal.problem()
                .contains("sbatch: error: Invalid account or account/partition combination specified"));
        assertEquals(List.of(), cluster.queue);
        assertEquals(List.of(), folder.rounds());
    }

    @Test
    void followingSlowsToOneQuestionAMinuteAndOutlastsASilentController() throws IOException {
        onLoginNode().execute(campaign.round(tasks(3, 1)));
        end(latest().planner(), 0, "");
        cluster.refuses = command -> pauses.size() >= 5 && pauses.size() < 8;
        executor(ONE_A_JOB, Map.of(), () -> cluster.queue.removeIf(job -> pauses.size() == 60))
                .follow(campaign);
        assertEquals(Duration.ofSeconds(2), Collections.min(pauses));
        assertEquals(Duration.ofMinutes(1), pauses.get(59));
        assertEquals(1, campaign.notices().warnings().size());
        assertEquals(
                "Slurm round 1: 0 tasks running, 3 pending (Priority)",
                campaign.activities().get(0));
        assertTrue(state().startsWith("done"));
    }

    @Test
    void aFailedPlannerShowsItsLog() throws IOException {
        SlurmExecutor executor = onLoginNode();
        executor.execute(campaign.round(tasks(1, 1)));
        end(latest().planner(), 1, "chatter\n".repeat(5000) + "error: the disk is full\n");
        RunException failure = assertThrows(RunException.class, () -> executor.follow(campaign));
        assertTrue(
                failure.problem().contains("the disk is full")
                        && failure.problem().length() < 1000,
                failure.problem());
        assertTrue(state().startsWith("failed") && state().contains("the disk is full"));
    }

    @Test
    void aRoundThatLeftNoTraceIsNotSubmittedAgain() {
        SlurmExecutor executor = onLoginNode();
        executor.execute(campaign.round(tasks(2, 1)));
        RunException failure = assertThrows(RunException.class, () -> executor.follow(campaign));
        assertTrue(failure.problem().contains("cannot write to that folder"), failure.problem());
    }

    @Test
    void aLostPlannerIsStoodInForABoundedNumberOfTimes() throws IOException {
        SlurmExecutor executor = onLoginNode();
        for (int left = 9; left > 7; left--) {
            executor.execute(campaign.round(tasks(1, left)));
            end(latest().worker(0, 0), 0, "");
            executor.follow(campaign);
            assertTrue(state().startsWith("stopped"));
        }
        executor.execute(campaign.round(tasks(1, 7)));
        end(latest().worker(0, 0), 0, "");
        assertThrows(RunException.class, () -> executor.follow(campaign));
    }

    @Test
    void cancelEndsThePlannerFirstAndNoFollowerResubmits() {
        SlurmExecutor executor = onLoginNode();
        executor.execute(campaign.round(tasks(3, 1)));
        assertTrue(state().startsWith("queued"));
        assertEquals(4, new JobControl(new Slurm(cluster), folder).cancel(pauses::add));
        assertEquals(List.of("2", "1"), cluster.cancelled);
        assertTrue(state().startsWith("cancelled"));
        assertThrows(RunException.class, () -> executor.follow(campaign));
        assertThrows(RunException.class, () -> planNext(tasks(3, 1)));
        onLoginNode().execute(campaign.round(tasks(3, 1)));
        assertTrue(state().startsWith("queued"));
    }

    @Test
    void statusCountsTheTasksOfARound() throws IOException {
        onLoginNode().execute(campaign.round(tasks(5, 1)));
        end(latest().worker(0, 0), 0, "");
        cluster.queue.subList(0, 3).clear();
        cluster.queue.add(new Job("1002", "1", true, "RUNNING", "None"));
        Table rounds = new JobControl(new Slurm(cluster), folder).status().rounds();
        assertEquals(
                "[round, kind, tasks, pending, running, done, failed]",
                rounds.columns().toString());
        assertEquals("[[1, measurement, 5, 2, 1, 1, 1]]", rounds.rows().toString());
    }

    @Test
    void aJobScriptPassesEveryNameAsTextAndRecordsTheExitStatus() throws IOException, InterruptedException {
        Files.writeString(campaign.executable(), "#!/bin/sh\nprintf '%s\\0' \"$@\"\nexit 3\n")
                .toFile()
                .setExecutable(true);
        onLoginNode().execute(campaign.round(tasks(2, 1)));
        var script = new ProcessBuilder("sh", "task.sh", "0")
                .directory(latest().path().toFile());
        script.environment().putAll(Map.of("SLURM_ARRAY_TASK_ID", "1", "SLURM_CPUS_ON_NODE", "6"));
        Process process = script.start();
        String[] words = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).split("\0");
        JobFiles job = latest().worker(0, 1);
        var expected = new ArrayList<>(campaign.workerArguments(job.taskList()));
        expected.addAll(List.of("--plugins", campaign.plugins().orElseThrow().toString(), "--threads", "6"));
        assertEquals(expected, List.of(words));
        assertEquals(3, process.waitFor());
        assertEquals(OptionalInt.of(3), job.exitStatus());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"--array=1-3", "--dep=afterok:1", "--wait", "-Jname", "-o", "--qos long", "-HQ", "script.sh"})
    void anOptionThatWouldBreakTheChainIsRefused(String option) {
        assertThrows(SettingException.class, () -> settings(Optional.empty(), 1, 0, List.of(option)));
    }

    @Test
    void theEnvironmentOfAJobAndAUsersFiltersDoNotReachSlurm() {
        assertTrue(Stream.of("SLURM_MEM_PER_NODE", "SQUEUE_PARTITION", "SCANCEL_STATE", "SBATCH_WAIT")
                .allMatch(Processes::misleads));
        assertTrue(Stream.of("SLURM_CONF", "SLURM_SACK_SOCKET", "SBATCH_ACCOUNT", "JAVA_HOME")
                .noneMatch(Processes::misleads));
    }

    @Test
    void aMachineWithoutSlurmIsToldSo() {
        String missing = campaign.out().resolve("sbatch").toString();
        assertTrue(assertThrows(InputException.class, () -> new Processes().run(List.of(missing)))
                .remedy()
                .contains("login node"));
    }
}
