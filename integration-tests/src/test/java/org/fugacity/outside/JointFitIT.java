package org.fugacity.outside;

import static org.fugacity.outside.Results.number;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.fugacity.testing.TestData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From a scan in imaginary mu to the analyses, through the real command. */
class JointFitIT {
    @TempDir
    Path folder;

    /** The table is of p = 0.07 cosh x + 0.08 Re ln(cosh x - cosh x_c), with x_c = 1.3 + 2.3i and noise. */
    @Test
    void theModelGivesItsCumulantsAndItsSingularity() throws IOException {
        run(
                "model",
                "analyses: [cumulants, lee-yang]\nensembles: [{name: d, source: {use: table, path: \"%s\"}}]"
                        .formatted(TestData.file("reference/imaginary-model.csv")));
        Map.of("2", 0.09661, "4", 0.07802, "6", 0.01254)
                .forEach((order, truth) -> assertNear(truth, cumulant("model", order, "0"), "value", "error"));
        Map<String, String> found =
                TestData.csv(folder.resolve("model/lee-yang.csv")).get(0);
        assertNear(1.3, found, "real", "real_error");
        assertNear(2.3, found, "imaginary", "imaginary_error");
        assertTrue(Math.max(number(found, "real_error"), number(found, "imaginary_error")) < 0.3, found.toString());
    }

    @Test
    void aScanWithoutZeroIsAnOrdinaryEnsembleAndReadsBack() throws IOException {
        String analyses = "order: 2\nzero-mu: {use: hotqcd}\nanalyses: [cumulants, collision-eos]\n";
        run("scan", analyses + """
                estimator: {use: stochastic, sources: 16}
                ensembles:
                  - name: c
                    temperature: 250
                    beta: 6.9
                    masses: {light: 0.1, heavy: 0.2}
                    u0: 0.87
                    imaginary-mu: {baryon: [0.4, 1, 1.6]}
                    source: {use: rhmc, dims: [4, 4, 4, 4], warm-up: 4, trajectories: 6, every: 1, skip: 0}
                """);
        assertEquals("", cumulant("scan", "0", "4").getOrDefault("value", ""));
        Map<String, String> state =
                TestData.csv(folder.resolve("scan/collision-eos.csv")).get(0);
        assertEquals("c", state.get("ensemble"));
        assertTrue(!"missing-terms".equals(state.get("status")), state.toString());

        run("back", analyses + "ensembles: [{name: c, source: {use: table, path: scan/imaginary-cumulants.csv}}]");
        for (String column : List.of("value", "error")) {
            double measured = number(cumulant("scan", "4", "0"), column);
            assertEquals(measured, number(cumulant("back", "4", "0"), column), 1e-6 * Math.abs(measured));
        }
    }

    private void run(String name, String pipeline) throws IOException {
        Files.writeString(folder.resolve(name + ".yaml"), pipeline);
        Fugacity.in(folder).call("run", name + ".yaml", "--out", name).succeeds();
    }

    /** No cells if there is no such row. */
    private Map<String, String> cumulant(String run, String b, String s) {
        return TestData.csv(folder.resolve(run + "/cumulants.csv")).stream()
                .filter(row -> b.equals(row.get("b")) && "0".equals(row.get("q")) && s.equals(row.get("s")))
                .findFirst()
                .orElse(Map.of());
    }

    private static void assertNear(double truth, Map<String, String> row, String value, String error) {
        assertEquals(truth, number(row, value), 2 * number(row, error), row.toString());
    }
}
