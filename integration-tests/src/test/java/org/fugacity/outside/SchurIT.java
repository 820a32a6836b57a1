package org.fugacity.outside;

import static org.fugacity.outside.Results.number;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fugacity.testing.TestData;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The estimator schur through the real command: its parts in the store, in shards and in a top-up. */
@Tag("long")
class SchurIT extends WithSamples {
    private static final String[] SCHUR = {"--set", "estimator={use: schur, sources: 16, first-derivative-sources: 40}"
    };

    private String[] schur(String out, String... more) {
        return small(out, Stream.of(SCHUR, more).flatMap(Stream::of).toArray(String[]::new));
    }

    @Test
    void shardsOnUnlikeMachinesAndATopUpGiveTheTablesOfOneRun() {
        fugacity.call(schur("whole")).succeeds();
        String fewer = "estimator.first-derivative-sources=16";
        fugacity.call(schur("parts", "--set", fewer, "--shard", "1/2")).succeeds();
        fugacity.with("JAVA_OPTS", "-Xmx200m")
                .call(schur("parts", "--set", fewer, "--shard", "2/2"))
                .succeeds();
        fugacity.call(schur("parts")).succeeds();
        // Two more batches of the first derivative, for both flavours.
        assertEquals(2 * 2 * Samples.CONFIGURATIONS, results("parts").count("measured"));
        results("parts").assertIdenticalTo(results("whole"));
    }

    /** On this box the coefficients' noise comes from the rough solves' groups, not from their correction. */
    @Test
    void sourcesAutoTopsUpOnlyTheGroupsThatLimitTheError() throws IOException {
        Files.writeString(folder.resolve("auto.yaml"), """
                order: 2
                ensembles:
                  - {name: a, masses: {light: 0.0139, heavy: 0.1388}, u0: 0.8374, source: {use: files, path: "%s"}}
                estimator: {use: schur, sources: auto, noise-share: 0.001, max-sources: 64}
                analyses: []
                """.formatted(TestData.file("ensembles") + "/l44b6175.*"));
        Outcome outcome = fugacity.call("run", "auto.yaml", "--out", "auto")
                .succeeds()
                .says("with 16 correction + 32 higher-derivatives + 64 first-derivative sources", "allows no more");
        assertTrue(outcome.err().contains("going on to 16 correction"), outcome.err());
        assertFalse(outcome.err().contains("32 correction"), outcome.err());
    }

    /**
     * Each pull has the variance 31/29 of Student's t. The orders of one configuration and flavour are correlated, so
     * take only 48 pulls as independent: their rms then scatters by 0.1, and the bounds are three times that.
     */
    @Test
    void theDefaultsScatterAboutTheExactTraces() throws IOException {
        Files.writeString(
                folder.resolve("box.yaml"), """
                ensembles:
                  - {name: b6175, masses: {light: 0.0139, heavy: 0.1388}, u0: 0.8374, source: {path: "%1$s/l64b6175.*"}}
                  - {name: b6350, masses: {light: 0.00996, heavy: 0.0996}, u0: 0.8491, source: {path: "%1$s/l64b6350.*"}}
                  - {name: b6600, masses: {light: 0.0065, heavy: 0.065}, u0: 0.8616, source: {path: "%1$s/l64b6600.*"}}
                analyses: []
                """.formatted(TestData.root().resolve("pipelines/data")));
        fugacity.call("run", "box.yaml", "--out", "box").succeeds();
        Map<List<String>, Map<String, String>> exact =
                new Results(TestData.file("reference/quickstart")).byKey("traces");
        double[] squares = results("box").byKey("traces").entrySet().stream()
                .filter(entry -> exact.containsKey(entry.getKey()))
                .mapToDouble(entry -> (number(entry.getValue(), "value") - number(exact.get(entry.getKey()), "value"))
                        / number(entry.getValue(), "error"))
                .map(pull -> pull * pull)
                .toArray();
        assertEquals(24 * 40, squares.length);
        assertEquals(1.03, Math.sqrt(Arrays.stream(squares).average().orElseThrow()), 0.3);
    }
}
