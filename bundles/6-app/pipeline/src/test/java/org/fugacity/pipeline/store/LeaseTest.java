package org.fugacity.pipeline.store;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.fugacity.api.InputException;
import org.fugacity.api.RunException;
import org.fugacity.pipeline.toys.World;
import org.fugacity.testing.RecordedNotices;
import org.fugacity.text.ProcessId;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LeaseTest {
    private static final Duration SILENCE = Duration.ofMillis(500);
    private static final ProcessId ELSEWHERE = new ProcessId("node7", "another machine", 1, "1");

    @TempDir
    Path out;

    private final RecordedNotices notices = new RecordedNotices();

    @Test
    void secondRunIsRefusedUntilTheFirstHasEnded() throws InterruptedException {
        try (Lease first = Lease.take(out, notices)) {
            World.assertMentions(
                    assertThrows(InputException.class, () -> Lease.take(out, notices))
                            .problem(),
                    "process " + ProcessHandle.current().pid());
            first.verify();
        }
        assertEquals(List.of(), Disk.list(out));
    }

    @Test
    void holderOnAnotherMachineIsAliveWhileItsCounterMoves() throws InterruptedException {
        try (Lease first = Lease.take(out, ELSEWHERE, SILENCE, notices)) {
            World.assertMentions(
                    assertThrows(InputException.class, () -> Lease.take(out, notices))
                            .problem(),
                    "on node7");
            first.verify();
        }
    }

    @Test
    void silentHolderLosesTheLeaseAndLearnsOfIt() throws InterruptedException {
        try (Lease suspended = Lease.take(out, ELSEWHERE, Duration.ofHours(1), notices);
                Lease second = Lease.take(out, ProcessId.self(), SILENCE, notices)) {
            second.verify();
            assertThrows(RunException.class, suspended::verify);
        }
    }

    @Test
    void leaseOfADeadProcessIsNoObstacleEvenIfItsNumberIsInUseAgain() throws IOException, InterruptedException {
        ProcessId self = ProcessId.self();
        for (String remains : List.of(new ProcessId(self.host(), self.machine(), self.pid(), "0").format(), "")) {
            Files.writeString(out.resolve(".lease-3"), remains);
            try (Lease lease = Lease.take(out, self, SILENCE, notices)) {
                lease.verify();
                assertEquals(List.of(out.resolve(".lease-4")), Disk.list(out));
            }
        }
    }
}
