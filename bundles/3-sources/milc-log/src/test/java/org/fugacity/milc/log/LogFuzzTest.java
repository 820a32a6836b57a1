package org.fugacity.milc.log;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fugacity.api.InputException;
import org.fugacity.api.ensemble.Measurement;
import org.fugacity.testing.Damage;
import org.fugacity.testing.SampleContext;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A log has no checksum, so a changed digit cannot be seen. But damage must stay where it is, and never crash. */
@Timeout(600)
class LogFuzzTest {
    private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 60);

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void damageChangesAtMostOneValueAndLosesNothingSilently(boolean updates) throws IOException {
        assertTrue(Runtime.getRuntime().maxMemory() <= 256 << 20);
        String log = Logs.BANNER
                + (updates ? "trajecs 3\nWARMUPS COMPLETED\n" : "")
                + IntStream.rangeClosed(1, 3)
                        .mapToObj(k -> updates ? Logs.trajectory(k) : Logs.measurement("c." + k, k))
                        .collect(Collectors.joining());
        byte[] sound = log.getBytes(StandardCharsets.US_ASCII);
        Files.write(folder.resolve("log"), sound);
        List<double[]> right = Logs.read(folder, "log", Logs.context()).stream()
                .map(LogFuzzTest::values)
                .toList();
        var random = new SplittableRandom(updates ? 1 : 2);
        int read = 0;
        for (int round = 0; round < ROUNDS; round++) {
            for (Damage damage : Damage.values()) {
                byte[] damaged = damage.apply(sound, random);
                Files.write(folder.resolve("log"), damaged);
                SampleContext context = Logs.context();
                String trial = damage + ", round " + round;
                try {
                    List<Measurement> found = Logs.read(folder, "log", context);
                    read++;
                    // Another lattice scales every trace, and is a sound log of that lattice.
                    if (Arrays.mismatch(sound, damaged) >= Logs.BANNER.length()) {
                        assertTrue(
                                found.stream()
                                                .mapToLong(one -> changedValues(values(one), right))
                                                .sum()
                                        <= (damage == Damage.CUT ? 0 : 1),
                                trial);
                        assertTrue(
                                damage == Damage.CUT
                                        || found.size() == 3
                                        || !context.notices().warnings().isEmpty(),
                                trial);
                    }
                } catch (InputException e) {
                    assertTrue(e.problem().startsWith(folder.resolve("log").toString()), trial + ": " + e.problem());
                }
            }
        }
        assertTrue(2 * read > ROUNDS * Damage.values().length, "most damaged logs should still be of use");
    }

    private static double[] values(Measurement measurement) {
        return Stream.of(measurement.light(), measurement.heavy())
                .flatMap(traces -> IntStream.range(0, traces.size()).mapToObj(traces::sample))
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    private static long changedValues(double[] found, List<double[]> right) {
        return right.stream()
                .mapToLong(values -> values.length != found.length
                        ? found.length
                        : IntStream.range(0, found.length)
                                .filter(i -> found[i] != values[i])
                                .count())
                .min()
                .orElseThrow();
    }
}
