package org.fugacity.outside;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.fugacity.testing.TestData;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** This build against what each release left in test-data/released, which .ci/record-release writes. */
class CompatibilityIT {
    @TempDir
    Path folder;

    static List<Path> releases() throws IOException {
        try (Stream<Path> folders = Files.list(TestData.file("released"))) {
            return folders.filter(Files::isDirectory).sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    void aReleasesStoreIsOpenedAndReused(Path release) throws IOException {
        assertReused(release, "pipeline.yaml", 4);
    }

    /** Release 1.0.0 had no estimator with parts. */
    static List<Path> releasesWithSchur() throws IOException {
        return releases().stream().filter(release -> !release.endsWith("1.0.0")).toList();
    }

    @ParameterizedTest
    @MethodSource("releasesWithSchur")
    void aReleasesUnitsInPartsAreReused(Path release) throws IOException {
        assertReused(release.resolve("schur"), "schur.yaml", 14);
    }

    private void assertReused(Path recorded, String pipeline, int units) throws IOException {
        Disk.copyTree(recorded.resolve("store"), folder.resolve("out/store"));
        Fugacity.in(folder)
                .call("run", TestData.file("released/" + pipeline).toString(), "--out", "out")
                .succeeds();

        var results = new Results(folder.resolve("out"));
        assertEquals(List.of(0, units), List.of(results.count("measured"), results.count("reused")));
        results.assertContains(new Results(recorded), "traces", 1e-10);
    }
}
