package org.fugacity.outside;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fugacity.testing.TestData;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The stored results of the paper's study, redrawn by the real command. */
class PaperIT {
    private static final Path PIPELINES = TestData.root().resolve("pipelines");

    /** The middle of the crossover, in MeV. */
    private static final double CROSSOVER = 180;

    @TempDir
    static Path folder;

    private static Results redrawn;

    @BeforeAll
    static void redraw() {
        Fugacity.in(folder)
                .call("run", PIPELINES.resolve("paper-results.yaml").toString(), "--out", "out")
                .succeeds();
        redrawn = new Results(folder.resolve("out"));
    }

    /** c_00 is made anew from all ensembles, and b_00 gains what its partner took away. */
    @Test
    void theReplicasGiveTheErrorsOfTheOriginalRuns() {
        var original = new HashMap<List<String>, Map<String, String>>();
        Disk.files(PIPELINES.resolve("paper-small")).stream()
                .filter(file -> file.endsWith("coefficients.csv"))
                .forEach(file -> original.putAll(new Results(file.getParent()).byKey("coefficients")));
        var found = redrawn.byKey("coefficients");
        assertEquals(13, redrawn.values("coefficients", "ensemble").size());
        assertEquals(original.size() + 13, found.size());
        original.values()
                .removeIf(row -> row.get("n").equals("0") && row.get("m").equals("0"));
        original.forEach((key, row) -> {
            for (String column : List.of("value", "error")) {
                double expected = Double.parseDouble(row.get(column));
                assertEquals(
                        expected,
                        Double.parseDouble(found.get(key).get(column)),
                        1e-12 * Math.abs(expected),
                        key + " " + column);
            }
        });
    }

    /** A partner of twice the extent lies at half the temperature, where I/T^4 is between 0 and 1 in a cold gas, and below 8 anywhere. */
    @Test
    void eachPartnersOwnInteractionMeasureIsAddedBack() {
        redrawn.byKey("coefficients").forEach((key, row) -> {
            if (List.of("b", "0", "0").equals(List.of(row.get("coefficient"), row.get("n"), row.get("m")))) {
                double stored = Double.parseDouble(stored(row.get("ensemble"))
                        .byKey("coefficients")
                        .get(key)
                        .get("value"));
                double added = 16 * (Double.parseDouble(row.get("value")) - stored);
                assertTrue(
                        added > 0 && added < (Double.parseDouble(row.get("temperature")) < 250 ? 1 : 8),
                        key + " " + added);
            }
        });
    }

    @Test
    void theEnsemblesKeepTheCaveatsOfTheOriginalRuns() {
        var found = redrawn.byKey("ensembles");
        assertEquals(13, found.size());
        found.forEach((key, row) -> {
            Map<String, String> original =
                    stored(row.get("ensemble")).byKey("ensembles").get(key);
            for (String column : List.of("configurations", "tau_int", "independent", "errors")) {
                assertEquals(original.get(column), row.get(column), key + " " + column);
            }
        });
    }

    /** The streams are sound, but their zero-temperature partners are short. */
    @Test
    void theValuesAtZeroMuAreAsRoughAsThePartners() {
        redrawn.rows("coefficients").stream()
                .filter(row -> row.get("m").equals("0") && List.of("0", "2").contains(row.get("n")))
                .forEach(row ->
                        assertEquals(row.get("n").equals("0") ? "rough" : "sound", row.get("errors"), row.toString()));
    }

    @Test
    void everyIsentropeIsFoundAboveTheCrossover() {
        List<Map<String, String>> hot = redrawn.rows("isentropes").stream()
                .filter(row -> Double.parseDouble(row.get("temperature")) > CROSSOVER)
                .toList();
        // Nine ensembles, each with s/n_B = 30, 45, 300 and infinity.
        assertEquals(9 * 4, hot.size());
        hot.forEach(row -> assertEquals("ok", row.get("status"), row.toString()));
    }

    private static Results stored(String ensemble) {
        return new Results(PIPELINES.resolve("paper-small").resolve(ensemble));
    }
}
