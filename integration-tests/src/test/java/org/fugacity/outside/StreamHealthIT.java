package org.fugacity.outside;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** What a user sees of a stream before, during and after its run. */
class StreamHealthIT extends WithSamples {
    @BeforeEach
    void writePipeline() throws IOException {
        Files.writeString(folder.resolve("small.yaml"), """
                order: 2
                estimator: {use: stochastic, sources: 16}
                analyses: []
                ensembles:
                  - name: hot
                    beta: 6.6
                    masses: {light: 0.2, heavy: 0.5}
                    u0: 0.8616
                    source: {use: rhmc, dims: [4, 4, 4, 4], warm-up: 10, trajectories: 24, every: 2, skip: 2}
                """);
    }

    @Test
    void aFinishedRunTellsOfItsStreamsAndItsInputs() throws IOException, NoSuchAlgorithmException {
        fugacity.call(small("out", "--threads", "1")).succeeds().prints("acceptance", "exp_minus_delta_h", "tau_int");
        Map<String, String> stream = results("out").rows("streams").get(0);
        List<Map<String, String>> counted = results("out").rows("history").subList(12, 34);
        assertEquals(List.of("24", "2"), List.of(stream.get("trajectories"), stream.get("skipped")));
        assertEquals(
                counted.stream()
                                .mapToDouble(row -> Double.parseDouble(row.get("accepted")))
                                .sum()
                        / 22,
                Double.parseDouble(stream.get("acceptance")),
                1e-12);
        assertEquals(
                counted.stream()
                                .mapToDouble(row -> Math.exp(-Double.parseDouble(row.get("delta_h"))))
                                .sum()
                        / 22,
                Double.parseDouble(stream.get("exp_minus_delta_h")),
                1e-12);
        fugacity.call("status", "out").succeeds().prints("stream-1", stream.get("status"), "done: ");

        String record = Disk.read(folder.resolve("out/run.json")).replaceAll("\\s+", "");
        byte[] checksum = MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(folder.resolve("small.yaml")));
        for (String part : List.of(
                "small.yaml\",\"sha256\":\"" + HexFormat.of().formatHex(checksum),
                "\"command\":[\"fugacity\",\"run\",\"small.yaml\",\"--out\",\"out\",\"--threads\",\"1\"]",
                System.getProperty("os.arch"))) {
            assertTrue(record.contains(part), part);
        }
    }

    @Test
    @Tag("long")
    void statusFollowsALocalRunAndKnowsWhenItWasKilled() {
        fugacity.call("status", "data").exits(2).says("no run has begun");
        try (Running run = fugacity.start(small("out", "--threads", "1", "--set", "source.trajectories=100000"))) {
            Path ensembles = folder.resolve("out/ensembles");
            run.until(() -> Files.isDirectory(ensembles)
                    && Disk.files(ensembles).stream().anyMatch(file -> file.endsWith("stream-1.16")));
            fugacity.call("status", "out").succeeds().prints("stream-1", "acceptance", "/100010", "running: process ");
            run.signal("KILL");
            run.await();
        }
        fugacity.call("status", "out").succeeds().prints("stream-1", "stopped: ");
    }
}
