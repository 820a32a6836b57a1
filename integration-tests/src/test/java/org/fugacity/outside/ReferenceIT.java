package org.fugacity.outside;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fugacity.testing.TestData;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The real command against an independent dense-matrix calculation, and against closed forms. */
class ReferenceIT {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "table, 1e-6, eos eos-untuned susceptibilities isentropes",
        "hisq, 1e-5, gauge traces",
        "small, 1e-5, gauge traces coefficients eos susceptibilities isentropes"
    })
    void aReferencePipelineGivesItsReferenceRows(String name, double tolerance, String tables) {
        Fugacity.in(folder)
                .call("run", TestData.file("reference/" + name + ".yaml").toString())
                .succeeds();
        var found = new Results(folder.resolve("results").resolve(name));
        for (String table : tables.split(" ")) {
            found.assertContains(new Results(TestData.file("reference/" + name)), table, tolerance);
        }
    }

    @Test
    @Tag("long")
    void directionsAndStridesAreRightOnAnUnevenLattice() {
        aReferencePipelineGivesItsReferenceRows("uneven", 1e-5, "gauge traces coefficients");
    }

    @Test
    @Tag("long")
    void unitLinksGiveTheFreeFieldMomentumSum() throws IOException {
        Files.writeString(folder.resolve("free.yaml"), """
                ensembles:
                  - {name: free, masses: {light: 0.01, heavy: 0.01}, u0: 1, source: {use: unit, dims: [6, 6, 6, 4]}}
                solver: {use: cg, residual: 1e-10}
                estimator: {use: exact}
                analyses: []
                """);
        Fugacity.in(folder).call("run", "free.yaml", "--out", "free").succeeds();
        Files.writeString(folder.resolve("coefficients.csv"), """
                ensemble,coefficient,n,m,value
                free,c,2,0,1.1593294797925
                free,c,4,0,-0.013428593788
                free,c,6,0,0.003382783003
                """);
        new Results(folder.resolve("free")).assertContains(new Results(folder), "coefficients", 1e-5);
    }
}
