package org.fugacity.outside;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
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
}
