package org.fugacity.pipeline.run;

import static org.fugacity.pipeline.toys.World.assertMentions;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.fugacity.api.NoSettings;
import org.fugacity.api.RunException;
import org.fugacity.api.run.Campaign;
import org.fugacity.api.run.Executor;
import org.fugacity.api.run.Round;
import org.fugacity.api.run.Run;
import org.fugacity.api.run.RunRequest;
import org.fugacity.api.run.RunStatus;
import org.fugacity.api.run.Share;
import org.fugacity.api.run.Slot;
import org.fugacity.pipeline.store.Disk;
import org.fugacity.pipeline.store.Lease;
import org.fugacity.pipeline.toys.ToyPlugin;
import org.fugacity.pipeline.toys.World;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkersTest {
    private World world;

    @BeforeEach
    void install(@TempDir Path folder) {
        world = new World(folder, 3);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 5, 13})
    void shardsSideBySideDoEachUnitOnceAndAFinalRunOnlyReduces(int shards) throws InterruptedException {
        RunRequest request = world.request(World.PIPELINE);
        List<Run> runs = IntStream.rangeClosed(1, shards)
                .mapToObj(index -> world.start(request.withShare(new Share.Shard(index, shards))))
                .toList();
        long measured = 0;
        for (Run run : runs) {
            long share = run.await().measured();
            assertTrue(share == 12 / shards || share == 12 / shards + 1, share + " of 12 units");
            measured += share;
        }
        assertEquals(12, measured);
        assertEquals(List.of(world.out().resolve("store")), Disk.list(world.out()));
        assertEquals(0, world.run().measured());
        assertEquals(world.undisturbed(), world.numbers());
        assertEquals(3, world.segments().size());
    }

    @Test
    void queuedRoundsAreDoneByWorkersWhileTheRunFollowsWithoutTheLease() throws InterruptedException {
        var queue = new BatchSystem();
        world.install(Slot.EXECUTOR, "batch", "1", new ToyPlugin<>(NoSettings.class, settings -> queue));
        RunRequest request = world.request(World.PIPELINE, "executor=batch", "estimator.sources=auto");
        assertEquals(
                RunStatus.State.DETACHED,
                world.start(request.withDetach(true)).await().state());
        assertEquals(
                RunStatus.State.DETACHED,
                world.start(request.withDetach(true)).await().state());
        assertEquals(List.of("measure/a/c1/16", "measure/a/c2/16", "measure/a/c3/16"), queue.ids);
        assertEquals(24, world.start(request).await().measured());
        assertEquals(world.undisturbed("estimator.sources=64"), world.numbers());
    }

    @Test
    void executorThatGetsNothingDoneFailsTheRun() {
        world.install(
                Slot.EXECUTOR,
                "idle",
                "1",
                new ToyPlugin<NoSettings, Executor>(NoSettings.class, settings -> round -> Executor.Outcome.FINISHED));
        assertMentions(
                assertThrows(RunException.class, () -> world.run("executor=idle"))
                        .problem(),
                "3 tasks as they were");
    }

    /** Holds tasks until someone follows, and then runs each as a worker, from the arguments that it is given. */
    private final class BatchSystem implements Executor {
        final List<String> ids = new ArrayList<>();

        @Override
        public Outcome execute(Round round) {
            round.tasks().forEach(task -> ids.add(task.id()));
            return Outcome.QUEUED;
        }

        @Override
        public boolean isUnderWay(Campaign campaign) {
            return !ids.isEmpty();
        }

        @Override
        public void follow(Campaign campaign) {
            try (Lease free = Lease.take(campaign.out(), campaign.notices())) {
                Path list = campaign.out().resolve("batch/tasks");
                List<String> words = campaign.workerArguments(list);
                for (String id : ids) {
                    Disk.publish(list, id + "\n");
                    world.start(RunRequest.of(Path.of(words.get(1)))
                                    .withOut(Path.of(words.get(3)))
                                    .withOverrides(List.of(words.get(5), words.get(7)))
                                    .withShare(new Share.Tasks(Path.of(words.get(9)))))
                            .await();
                    campaign.refresh("a job");
                }
                free.verify();
                ids.clear();
            } catch (InterruptedException e) {
                throw new CancellationException();
            }
        }
    }
}
