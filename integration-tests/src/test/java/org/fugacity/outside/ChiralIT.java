package org.fugacity.outside;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The analysis chiral through the real command. */
class ChiralIT extends WithSamples {
    @Test
    void thePolyakovLoopIsThatOfTheConfigurationsAndTablesGiveAllResultsBack() throws IOException {
        fugacity.call(small("measured", "--set", "analyses=[chiral]")).succeeds();
        List<Double> loops = results("measured").rows("gauge").stream()
                .map(row -> Double.parseDouble(row.get("polyakov_real")))
                .toList();
        double mean = loops.stream().mapToDouble(loop -> loop).average().orElseThrow();
        double variance = loops.stream()
                .mapToDouble(loop -> (loop - mean) * (loop - mean))
                .average()
                .orElseThrow();
        Map<String, String> row = results("measured").rows("chiral").get(0);
        assertEquals(mean, Double.parseDouble(row.get("polyakov")), 1e-12);
        assertEquals(4 * 4 * 4 * variance, Double.parseDouble(row.get("chi_polyakov")), 1e-12);

        Files.writeString(folder.resolve("join.yaml"), """
                ensembles: [{name: hot, source: {use: table, path: measured/coefficients.csv}}]
                analyses: [chiral, {use: chiral, name: gold, conditions: collision}]
                """);
        fugacity.call("run", "join.yaml", "--out", "joined").succeeds();
        results("joined").assertContains(results("measured"), "chiral", 1e-12);
        results("joined").assertContains(results("measured"), "condensates", 1e-12);
        assertEquals("0.4", results("joined").rows("gold-crossover").get(0).get("charge_per_baryon"));
        assertTrue(results("joined").rows("chiral-moments").stream()
                .anyMatch(each -> "light_ud".equals(each.get("quantity"))));
    }
}
