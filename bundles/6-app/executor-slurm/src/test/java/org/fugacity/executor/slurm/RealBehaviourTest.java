package org.fugacity.executor.slurm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import org.fugacity.api.RunException;
import org.fugacity.api.run.Round;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a busy or strictly configured cluster does to the chain of jobs. */
class RealBehaviourTest extends WithFakeSlurm {
    /** Each of the planning job's calls in turn times out, either before or after the controller has acted on it. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void noTimeOutInThePlanningJobLosesOrDoublesAJob(boolean afterActing) {
        cluster.configuration = "MaxArraySize = 2\n";
        int calls = 7; // three squeue, scontrol, two arrays and the next planning job
        onLoginNode().execute(campaign.round(tasks(3, 99)));
        for (int failing = 1; failing <= calls; failing++) {
            var countdown = new AtomicInteger(failing);
            Predicate<List<String>> timesOut = command -> countdown.decrementAndGet() == 0;
            cluster.lost = afterActing ? command -> false : timesOut;
            cluster.unanswered = afterActing ? timesOut : command -> false;
            int planner = cluster.submitted.size();
            planNext(tasks(3, 99 - failing));
            assertEquals(failing, pauses.size());
            assertEquals(planner + 3, cluster.submitted.size());
            assertEquals(
                    "afterany:%d:%d:%d".formatted(planner + 1, planner + 2, planner),
                    sent("--dependency").get(failing));
        }
    }

    @Test
    void silentControllerIsWaitedForBrieflyByAUserAndLongByAJob() {
        onLoginNode().execute(campaign.round(tasks(1, 2)));
        cluster.lost = command -> true;
        assertThrows(RunException.class, () -> onLoginNode().isUnderWay(campaign));
        assertEquals(List.of(Duration.ofSeconds(2), Duration.ofSeconds(4)), pauses);
        assertThrows(RunException.class, () -> planNext(tasks(1, 1)));
        assertEquals(15, pauses.stream().reduce(Duration.ZERO, Duration::plus).toMinutes());
    }

    @Test
    void requeuedPlannerReplacesTheArraysThatItHadSubmitted() {
        onLoginNode().execute(campaign.round(tasks(1, 2)));
        cluster.queue.set(0, new Job("77", "77", true, "PENDING", "Priority"));
        SlurmExecutor planner = inJob("2");
        assertFalse(planner.isUnderWay(campaign));
        planner.execute(campaign.round(tasks(1, 1)));
        assertEquals(List.of("77"), cluster.cancelled);
        assertEquals(List.of("afterany:1", "afterany:3:2"), sent("--dependency"));
    }

    @Test
    void ofTwoPlannersOnlyTheEarlierGivesWay() {
        cluster.queue.add(new Job("9", "9", false, "RUNNING", "None"));
        cluster.queue.add(new Job("10", "10", false, "RUNNING", "None"));
        assertTrue(inJob("9").isUnderWay(campaign));
        assertFalse(inJob("10").isUnderWay(campaign));
    }

    private void requeueThePlanner() {
        onLoginNode().execute(campaign.round(tasks(1, 2)));
        cluster.queue.clear();
        cluster.queue.add(new Job("2", "2", false, "COMPLETING", "None"));
    }

    @Test
    void cancelReachesARequeuedPlanner() {
        requeueThePlanner();
        assertTrue(state().contains("may requeue"), state());
        assertEquals(1, new JobControl(new Slurm(cluster), folder).cancel(pauses::add));
        assertEquals(List.of("2"), cluster.cancelled);
        assertThrows(RunException.class, () -> planNext(tasks(1, 1)));
    }

    @Test
    void cancelLeavesAFinishedRunDone() throws IOException {
        requeueThePlanner();
        end(latest().planner(), 0, "");
        assertEquals(0, new JobControl(new Slurm(cluster), folder).cancel(pauses::add));
        assertTrue(state().startsWith("done"), state());
    }

    @Test
    void followerWaitsTenMinutesForAPlannerThatMayBeRequeued() {
        requeueThePlanner();
        assertThrows(
                RunException.class,
                () -> executor(ONE_A_JOB, Map.of(), () -> {}).follow(campaign));
        assertEquals(9, pauses.stream().reduce(Duration.ZERO, Duration::plus).toMinutes());
    }

    @ParameterizedTest
    @CsvSource({"--mem-bind=local, 2", "--mem-per-cpu=4G, 0", "--quiet, 2", "-Q, 2"})
    void memoryIsAskedForUnlessAnOptionAsksForIt(String option, int requests) {
        executor(settings(Optional.empty(), 1, 0, List.of(option)), Map.of(), () -> {})
                .execute(campaign.round(List.of(new Round.Task("large", 1, 1, 10L << 30))));
        assertEquals(Collections.nCopies(requests, "12800M"), sent("--mem"));
    }

    /** Starts the planning job's script with no environment, as under SBATCH_EXPORT=NONE. */
    private Process startPlanner(String program) throws IOException {
        Files.writeString(campaign.executable(), "#!/bin/sh\n" + program)
                .toFile()
                .setExecutable(true);
        executor(ONE_A_JOB, Map.of("JAVA_HOME", "/opt/it's java", "PATH", "/opt/bin:/usr/bin:/bin"), () -> {})
                .execute(campaign.round(tasks(1, 1)));
        var script =
                new ProcessBuilder("sh", "plan.sh").directory(latest().path().toFile());
        script.environment().clear();
        return script.start();
    }

    @Test
    void jobFindsJavaThoughNoVariableIsExported() throws IOException {
        try (BufferedReader out = startPlanner("echo \"$JAVA_HOME $PATH\"").inputReader(StandardCharsets.UTF_8)) {
            assertEquals("/opt/it's java /opt/bin:/usr/bin:/bin", out.readLine());
            assertNull(out.readLine());
        }
    }

    @Test
    void signalToTheScriptAloneReachesTheWorkWhichIsWaitedFor() throws IOException, InterruptedException {
        Process script = startPlanner("""
                trap 'sleep 0.2; echo >saved; exit 130' TERM
                sleep 0.2
                echo ready
                for tick in $(seq 100); do sleep 0.1; done
                """);
        try (BufferedReader out = script.inputReader(StandardCharsets.UTF_8)) {
            assertEquals("ready", out.readLine());
            script.toHandle().destroy();
            assertEquals(130, script.waitFor());
        }
        assertTrue(Files.exists(latest().path().resolve("saved")));
        assertEquals(OptionalInt.of(130), latest().planner().exitStatus());
    }
}
