package org.fugacity.outside;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Tables through the real command: their lines, their errors, and the way back from a run's results. */
class TablesIT extends WithSamples {
    @Test
    void linesLabelsAndErrorsOfTemperaturesSurviveALaterRun() throws IOException {
        Files.writeString(folder.resolve("t.dat"), """
                Nt T chi2S chi11BS chi2B error
                6 140 0.30(1) -0.06(1) 0.10 0.001
                6 150 0.30(1) -0.06(1) 0.12 0.001
                6 160 0.30(1) -0.06(1) 0.14 0.001
                8 140 0.30(1) -0.06(1) 0.08 0.001
                8 150 0.30(1) -0.06(1) 0.11 0.001
                8 160 0.30(1) -0.06(1) 0.14 0.001
                """);
        Files.writeString(
                folder.resolve("one.dat"), "coefficient n m value\nc 2 0 0.40(1)\nc 1 1 -0.05(1)\nc 0 2 0.15(1)\n");
        Files.writeString(folder.resolve("first.yaml"), """
                order: 2
                analyses: [cumulants]
                ensembles:
                  - {name: d, source: {use: table, path: t.dat}}
                  - {name: "#1", temperature: 155(3), source: {use: table, path: one.dat, line: nan, dims: [8, 8, 8, 4]}}
                  - {name: "%2", beta: 6.88, trajectory: hotqcd, source: {use: table, path: one.dat, dims: [48, 48, 48, 12]}}
                """);
        List<String> names = List.of("d-nt6-150", "d-nt8-150", "#1", "%2");
        Files.writeString(
                folder.resolve("second.yaml"),
                names.stream()
                        .map(name ->
                                "  - {name: \"" + name + "\", source: {use: table, path: first/coefficients.csv}}\n")
                        .collect(Collectors.joining("", "order: 2\nanalyses: []\nensembles:\n", "")));
        fugacity.runAll(List.of(
                        new String[] {"run", "first.yaml", "--out", "first"},
                        new String[] {"run", "second.yaml", "--out", "second"}))
                .succeeds();
        Map<String, Map<String, String>> first = ensembles("first");
        assertEquals(8, first.size());
        assertEquals("8", first.get("d-nt8-150").get("nt"));
        assertEquals(3, Double.parseDouble(first.get("#1").get("temperature_error")), 1e-9);
        assertEquals(170.77, Double.parseDouble(first.get("%2").get("temperature")), 0.005);
        for (String name : names) {
            first.get(name).forEach((column, cell) -> {
                String again = ensembles("second").get(name).get(column);
                if (column.equals("temperature_error") && !cell.isEmpty()) {
                    assertEquals(Double.parseDouble(cell), Double.parseDouble(again), 1e-9);
                } else {
                    assertEquals(cell, again, name + ", " + column);
                }
            });
        }
        assertEquals(
                results("first").values("replicas", "kind"), results("second").values("replicas", "kind"));
    }

    private Map<String, Map<String, String>> ensembles(String out) {
        return results(out).rows("ensembles").stream()
                .collect(Collectors.toMap(row -> row.get("ensemble").replace("\"", ""), row -> row));
    }
}
