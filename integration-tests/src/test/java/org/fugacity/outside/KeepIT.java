package org.fugacity.outside;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A campaign that removes its gauge files loses nothing, however it is cut short. */
class KeepIT extends WithSamples {
    private static final long SEED = 2007;

    /** Two streams, each with one stretch. */
    private static final int MOST_FILES = 2 * 16;

    @Test
    void twoKillsChangeNoTable() throws IOException {
        assertThatKillsChangeNoTable(2, 6);
    }

    @Test
    @Tag("long")
    void twentyKillsChangeNoTable() throws IOException {
        assertThatKillsChangeNoTable(20, 150);
    }

    /** A kill comes a random time after a gauge file has appeared, a unit has been stored, or a file has gone, in turn. */
    private void assertThatKillsChangeNoTable(int kills, int trajectories) throws IOException {
        Files.writeString(folder.resolve("small.yaml"), Streams.pipeline(trajectories));
        fugacity.call(small("whole", "--set", "source.keep=1")).succeeds();
        assertEquals(2 * trajectories, files("whole").size());

        var random = new SplittableRandom(SEED);
        for (int kill = 0; kill < kills; kill++) {
            int event = (kill + 1) % 3;
            List<Path> stored = segments("killed");
            try (Running run = fugacity.start(small("killed", "--threads", kill % 4 < 2 ? "1" : "2"))) {
                var seen = new HashSet<>(files("killed"));
                int atFirst = seen.size();
                run.until(() -> {
                    List<Path> now = files("killed");
                    assertTrue(now.size() <= MOST_FILES, now::toString);
                    seen.addAll(now);
                    return switch (event) {
                        case 0 -> seen.size() > atFirst;
                        case 1 -> !segments("killed").equals(stored);
                        default -> seen.size() > now.size();
                    };
                });
                LockSupport.parkNanos(
                        Duration.ofMillis(random.nextInt(event == 2 ? 10 : 200)).toNanos());
                assertTrue(run.isAlive(), () -> "the run ended before it was killed: " + run.err());
            }
        }
        fugacity.call(small("killed")).succeeds();

        results("killed").assertIdenticalTo(results("whole"));
        assertEquals(List.of(), files("killed"));
        assertTrue(results("killed").count("reused") > 0);
    }

    @Test
    @Tag("long")
    void tablesSoFarLeaveTheRunningOneAlone() throws IOException {
        Files.writeString(folder.resolve("small.yaml"), Streams.pipeline(100));
        try (Running run = fugacity.start(small("out", "--threads", "1"))) {
            run.until(() -> segments("out").size() > 4);
            fugacity.call(small("out", "--partial")).succeeds().says("partial");
            assertTrue(run.isAlive(), run::err);
            assertFalse(Files.exists(folder.resolve("out/coefficients.csv")));
            run.finish().succeeds();
        }
        assertEquals(Set.of("true"), results("out/partial").values("coefficients", "partial"));
        assertEquals(List.of(), files("out"));
    }

    private List<Path> files(String out) {
        return Streams.gaugeFiles(folder.resolve(out));
    }
}
