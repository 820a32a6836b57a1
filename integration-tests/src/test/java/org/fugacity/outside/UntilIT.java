package org.fugacity.outside;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class UntilIT extends WithSamples {
    @Test
    void aBudgetCutsAStreamShortAndSaysSo() throws IOException {
        Files.writeString(
                folder.resolve("small.yaml"), Streams.pipeline(100_000).replace("analyses: []", "analyses: [report]"));
        fugacity.call(small("out", "--set", "until={error: {chi2B: 0.1%}, core-hours: 1e-5}"))
                .succeeds()
                .says("stopped at the budget")
                .prints("out-of-budget");
        assertEquals(Set.of("out-of-budget"), results("out").values("campaign", "status"));
        assertEquals(Set.of("4"), results("out").values("streams", "trajectories"));
        assertEquals(List.of(), Streams.gaugeFiles(folder.resolve("out")));
        String report = Files.readString(folder.resolve("out/report.html"));
        assertTrue(report.contains("<td>out-of-budget</td>") && report.contains("Halving the statistical errors"));
    }

    /** The joint fit stands among their results, but has no target. */
    @Test
    void eachEnsembleOfAScanIsJudgedByItsOwnCumulants() throws IOException {
        Files.writeString(folder.resolve("small.yaml"), Streams.pipeline(100_000));
        fugacity.call(small(
                        "out",
                        "--set",
                        "until={error: {chi2B: 0.1%}, core-hours: 1e-5}",
                        "--set",
                        "imaginary-mu={baryon: [0, 1.5]}"))
                .succeeds();
        List<Map<String, String>> measured = results("out").rows("imaginary-cumulants").stream()
                .filter(row -> (row.get("b") + row.get("q") + row.get("s")).equals("200"))
                .toList();
        List<Map<String, String>> judged = results("out").rows("campaign");
        assertEquals(2, judged.size());
        for (int k = 0; k < judged.size(); k++) {
            assertEquals(measured.get(k).get("ensemble"), judged.get(k).get("ensemble"));
            assertEquals(
                    Double.parseDouble(measured.get(k).get("value")),
                    Double.parseDouble(judged.get(k).get("value")),
                    1e-12);
        }
    }
}
