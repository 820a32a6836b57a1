package org.fugacity.outside;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** The analysis resummation through the real command. */
class ResummationIT extends WithSamples {
    private static final String RESUM = "{use: resummation, mu-baryon: [0, 0.01, 0.5]}";

    @Test
    void storedTracesAndTheirSamplesAreResummedAlikeAndATableIsRefused() throws IOException {
        String analyses = "analyses=[" + RESUM + ", {use: pade, mu-baryon: [0.01]}, write-samples, report]";
        fugacity.call(small("measured", "--set", "estimator={use: schur, sources: 16}", "--set", analyses))
                .succeeds();
        Map<String, String> near = results("measured").rows("resummation").get(1);
        Map<String, String> series = results("measured").rows("pade").get(0);
        for (String column : List.of("delta_pressure", "n_baryon", "n_baryon_error")) {
            assertEquals(
                    1, Double.parseDouble(near.get(column)) / Double.parseDouble(series.get("taylor_" + column)), 1e-6);
        }
        Set<String> drawn = results("measured").values("figures/baryon-density", "series");
        assertTrue(drawn.containsAll(List.of("Taylor series", "method=resummation")), drawn::toString);

        Files.writeString(folder.resolve("samples.yaml"), """
                order: 4
                ensembles: [{name: hot, temperature: 339.5, source: {use: samples, path: measured/samples.csv, dims: [4, 4, 4, 4]}}]
                analyses: [%s]
                """.formatted(RESUM));
        fugacity.call("run", "samples.yaml", "--out", "read").succeeds();
        assertEquals(
                Double.parseDouble(
                        results("measured").rows("resummation").get(2).get("n_baryon")),
                Double.parseDouble(results("read").rows("resummation").get(2).get("n_baryon")),
                1e-12);

        Files.writeString(folder.resolve("table.yaml"), """
                ensembles: [{name: hot, source: {use: table, path: measured/coefficients.csv}}]
                analyses: [resummation]
                """);
        fugacity.call("run", "table.yaml").exits(2).says("resummation cannot be made", "traces");
    }
}
