package org.fugacity.executor.slurm;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fugacity.api.run.Round;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A campaign in a folder with an awkward name, and a queue in memory. */
abstract class WithFakeSlurm {
    static final SlurmSettings ONE_A_JOB = settings(Optional.empty(), 100, 0, List.of());

    final FakeSlurm cluster = new FakeSlurm();
    final List<Duration> pauses = new ArrayList<>();
    FakeCampaign campaign;
    SlurmFolder folder;

    @BeforeEach
    void makeFolder(@TempDir Path temporary) throws IOException {
        Path out = Files.createDirectory(temporary.resolve("it's $(touch x) `y` %j \"z\"\n#SBATCH"));
        campaign = new FakeCampaign(out, out.resolve("fugacity"));
        folder = new SlurmFolder(out);
    }

    static SlurmSettings settings(Optional<String> memory, int maxTasks, double taskSeconds, List<String> options) {
        return new SlurmSettings(
                Optional.of("short"),
                Optional.of("lqcd"),
                Optional.of("2:00:00"),
                Optional.of(4),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                memory,
                maxTasks,
                taskSeconds,
                2,
                options,
                List.of());
    }

    static List<Round.Task> tasks(int count, int pieces) {
        return IntStream.range(0, count)
                .mapToObj(k -> new Round.Task("t" + k, pieces, 10, 1 << 20))
                .toList();
    }

    SlurmExecutor executor(SlurmSettings settings, Map<String, String> environment, Runnable whilePausing) {
        return new SlurmExecutor(settings, new Slurm(cluster), campaign, environment, length -> {
            pauses.add(length);
            whilePausing.run();
        });
    }

    SlurmExecutor onLoginNode() {
        return executor(ONE_A_JOB, Map.of(), cluster.queue::clear);
    }

    SlurmExecutor inJob(String id) {
        return executor(ONE_A_JOB, Map.of("SLURM_JOB_ID", id, "SLURM_JOB_NAME", folder.jobName()), () -> {});
    }

    /** Ends the arrays, and does what the planning job then would. */
    void planNext(List<Round.Task> left) {
        String id = Integer.toString(cluster.submitted.size());
        cluster.queue.removeIf(job -> !job.id().equals(id));
        SlurmExecutor planner = inJob(id);
        assertFalse(planner.isUnderWay(campaign));
        planner.execute(campaign.round(left));
    }

    RoundFolder latest() {
        return folder.latest().orElseThrow();
    }

    static void end(JobFiles job, int status, String log) throws IOException {
        Files.writeString(job.folder().resolve(job.name() + ".exit"), status + "\n");
        Files.writeString(job.log(), log);
    }

    List<String> sent(String option) {
        return cluster.submitted.stream()
                .flatMap(command -> FakeSlurm.option(command, option).stream())
                .toList();
    }

    String state() {
        return new JobControl(new Slurm(cluster), folder).status().state();
    }
}
