package org.fugacity.outside;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** However a run is cut short or extended, its tables are those of a run in one go. */
class ResumeIT extends WithSamples {
    private static final long SEED = 2007;

    @Test
    void twoKillsChangeNoTable() {
        assertThatKillsChangeNoTable(2, 96);
    }

    @Test
    @Tag("long")
    void twentyKillsChangeNoTable() {
        assertThatKillsChangeNoTable(20, 640);
    }

    /**
     * A moment is drawn as a random time after the start, or after the store has next changed, so that kills land in
     * start-up, in solving and in writing on a machine of any speed.
     */
    private void assertThatKillsChangeNoTable(int kills, int sourceCount) {
        String sources = "estimator.sources=" + sourceCount;
        fugacity.call(small("whole", "--set", sources)).succeeds();

        var random = new SplittableRandom(SEED);
        for (int kill = 0; kill < kills; kill++) {
            boolean afterAWrite = kill % 4 != 3;
            Duration delay = Duration.ofMillis(random.nextInt(afterAWrite ? 60 : 1500));
            List<Path> before = segments("killed");
            try (Running run = fugacity.start(small("killed", "--set", sources))) {
                Wait.until(
                        () -> !afterAWrite
                                || !run.isAlive()
                                || !segments("killed").equals(before),
                        run::err);
                LockSupport.parkNanos(delay.toNanos());
                assertTrue(run.isAlive(), () -> "the run ended before it was killed: " + run.err());
            }
        }
        fugacity.call(small("killed", "--set", sources)).succeeds();

        results("killed").assertIdenticalTo(results("whole"));
        assertEquals(List.of(), leftovers());
        assertTrue(results("killed").count("reused") > 0);
        assertEquals(
                Samples.units(sourceCount),
                results("killed").count("reused") + results("killed").count("measured"));
    }

    @Test
    @Tag("long")
    void aTopUpMeasuresOnlyTheNewSourcesAndChangesNoTable() {
        fugacity.call(small("whole", "--set", "estimator.sources=200")).succeeds();
        fugacity.call(small("topped", "--set", "estimator.sources=100")).succeeds();
        fugacity.call(small("topped", "--set", "estimator.sources=200")).succeeds();

        results("topped").assertIdenticalTo(results("whole"));
        assertEquals(Samples.units(100), results("topped").count("reused"));
        assertEquals(Samples.units(200) - Samples.units(100), results("topped").count("measured"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"TERM", "INT"})
    @Tag("long")
    void aSignalSavesTheWorkAndGives130(String signal) {
        // A process started in the background may inherit an ignored SIGINT, which Perl undoes.
        List<String> command = Stream.concat(
                        Stream.of(
                                "perl",
                                "-e",
                                "$SIG{INT} = 'DEFAULT'; exec @ARGV",
                                fugacity.executable().toString()),
                        Stream.of(small("out", "--set", Samples.ENDLESS)))
                .toList();
        try (Running run = Running.of(folder, Map.of(), command)) {
            run.until(() -> !segments("out").isEmpty());
            run.signal(signal);
            run.await().exits(130).says("saved");
        }
        assertEquals(List.of(), leftovers());
        fugacity.call(small("out")).succeeds();
        assertTrue(results("out").count("reused") > 0);
    }

    @Test
    @Tag("long")
    void aSecondRunOnTheSameFolderIsRefused() {
        try (Running first = fugacity.start(small("out", "--set", Samples.ENDLESS, "--threads", "1"))) {
            first.untilItSays("measuring");
            fugacity.call(small("out")).exits(2).says("out");
            assertTrue(first.isAlive());
        }
    }

    /** The test's folder is the temporary one too. */
    private List<Path> leftovers() {
        return Disk.files(folder).stream()
                .filter(file -> file.toString().matches(".*(fugacity-felix.*|\\.tmp)"))
                .toList();
    }
}
