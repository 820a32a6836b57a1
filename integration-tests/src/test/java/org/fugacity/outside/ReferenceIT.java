package org.fugacity.outside;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fugacity.testing.TestData;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The real command against an independent dense-matrix calculation, and against closed forms. */
class ReferenceIT {
    @TempDir
    static Path folder;

    @BeforeAll
    static void runThemAll() throws IOException {
        Files.writeString(folder.resolve("free.yaml"), """
                ensembles:
                  - {name: free, masses: {light: 0.01, heavy: 0.01}, u0: 1, source: {use: unit, dims: [6, 6, 6, 4]}}
                solver: {use: cg, residual: 1e-8}
                estimator: {use: exact}
                analyses: []
                """);
        Fugacity.in(folder)
                .runAll(List.of(
                        run("table", "table"),
                        run("hisq", "hisq", "--set", "solver={use: cg, residual: 1e-9}"),
                        run("small", "small", "--set", "solver={use: direct}"),
                        run("uneven", "uneven", "--set", "solver={use: deflated, modes: 64, residual: 1e-8}"),
                        run("hisq", "schur", "--set", "estimator={sources: 64}", "--set", "solver={use: deflated}"),
                        new String[] {"run", "free.yaml", "--out", "free"}))
                .succeeds();
    }

    /** The references hold statistical errors alone. */
    private static String[] run(String reference, String out, String... more) {
        String pipeline = TestData.file("reference/" + reference + ".yaml").toString();
        return Stream.concat(Stream.of("run", pipeline, "--out", out, "--set", "systematics=false"), Stream.of(more))
                .toArray(String[]::new);
    }

    private static Results found(String out) {
        return new Results(folder.resolve(out));
    }

    @ParameterizedTest
    @CsvSource({
        "table, 1e-6, eos eos-untuned susceptibilities isentropes",
        "hisq, 1e-5, gauge traces",
        "small, 1e-5, gauge traces coefficients eos susceptibilities isentropes",
        "uneven, 1e-5, gauge traces coefficients"
    })
    void aReferencePipelineGivesItsReferenceRows(String name, double tolerance, String tables) {
        for (String table : tables.split(" ")) {
            found(name).assertContains(new Results(TestData.file("reference/" + name)), table, tolerance);
        }
    }

    @Test
    void theDefaultEstimatorIsSchurAndItsTracesScatterAboutTheExactOnes() {
        assertEquals("schur\n", Disk.read(folder.resolve("schur/store/estimator.txt")));
        Map<List<String>, Map<String, String>> found = found("schur").byKey("traces");
        new Results(TestData.file("reference/hisq"))
                .byKey("traces")
                .forEach((key, exact) -> assertEquals(
                        Double.parseDouble(exact.get("value")),
                        Double.parseDouble(found.get(key).get("value")),
                        4 * Double.parseDouble(found.get(key).get("error")),
                        key.toString()));
    }

    @Test
    void unitLinksGiveTheFreeFieldMomentumSum() throws IOException {
        Files.writeString(folder.resolve("coefficients.csv"), """
                ensemble,coefficient,n,m,value
                free,c,2,0,1.1593294797925
                free,c,4,0,-0.013428593788
                free,c,6,0,0.003382783003
                """);
        found("free").assertContains(new Results(folder), "coefficients", 1e-5);
    }
}
