package org.fugacity.outside;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** What {@code fugacity run} promises of its tables. */
class RunIT extends WithSamples {
    @Test
    void tablesAreTheSameWithOneThreadAndTwoAndInAnyLocale() {
        Outcome one = fugacity.call(small("one", "--threads", "1"))
                .succeeds()
                .prints("hot")
                .says("6 units measured");
        fugacity.with("FUGACITY_JAVA_OPTS", "-Duser.language=de -Duser.country=DE")
                .call(small("two", "--threads", "2"))
                .succeeds();

        results("two").assertIdenticalTo(results("one"));
        assertEquals(Set.of("vector"), results("one").values("work", "kernels"));
        assertEquals(Set.of("3"), results("one").values("ensembles", "configurations"), "the .info files do not count");
        assertFalse(one.err().contains("\r") || one.err().contains("\033"), "a log holds plain lines");
    }

    @Test
    @Tag("long")
    void withoutTheVectorApiTheScalarKernelsAreAnnouncedAndAgree() {
        fugacity.call(small("vector")).succeeds();
        fugacity.with("FUGACITY_VECTOR", "off").call(small("scalar")).succeeds().says("scalar", "jdk.incubator.vector");

        assertEquals(Set.of("scalar"), results("scalar").values("work", "kernels"));
        results("scalar").assertContains(results("vector"), "coefficients", 1e-5);
    }

    @Test
    @Tag("long")
    void oneConfigurationGivesValuesAndNoErrors() {
        fugacity.call(small("out", "--set", "source.path=data/l44b6600.80")).succeeds();

        for (Map<String, String> row : results("out").rows("coefficients")) {
            boolean given = row.get("n").equals("0") && row.get("m").equals("0");
            assertEquals(given ? "0" : "", row.get("error"), row.toString());
        }
        assertTrue(results("out").values("coefficients", "value").stream()
                .mapToDouble(Double::parseDouble)
                .allMatch(Double::isFinite));
        assertEquals(Set.of(""), results("out").values("eos", "delta_pressure_error"));
    }

    @Test
    @Tag("long")
    void aSolveThatRunsOutOfIterationsFailsTheRunByName() {
        fugacity.call(small("out", "--set", "solver.max-iterations=3")).exits(1).says("l44b6600.", "mass", "residual");
        assertFalse(results("out").tables().contains("coefficients.csv"));
    }

    @Test
    void aDryRunOfWhatInitPrintsSaysEachLackOnceAndWritesNothing() throws IOException {
        Files.writeString(
                folder.resolve("small.yaml"),
                fugacity.call("init", "data").succeeds().out());
        Outcome dry = fugacity.call(small("out", "--dry-run"))
                .succeeds()
                .prints("measure")
                .says("Measured on l44b6600.100");
        assertEquals(
                1,
                dry.err()
                        .lines()
                        .filter(line -> line.contains("for lack of slopes"))
                        .count(),
                dry.err());
        assertFalse(Files.exists(folder.resolve("out")));
    }
}
