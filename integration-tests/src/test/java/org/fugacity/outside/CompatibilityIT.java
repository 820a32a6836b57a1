package org.fugacity.outside;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import aQute.bnd.differ.Baseline;
import aQute.bnd.differ.DiffPluginImpl;
import aQute.bnd.osgi.Jar;
import aQute.bnd.osgi.Processor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fugacity.testing.TestData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** This build against what each release left in test-data/released, which .ci/record-release writes. */
class CompatibilityIT {
    private static final Path BUNDLES = Fugacity.INSTALLATION.resolve("bundles");

    @TempDir
    Path folder;

    static List<Path> releases() throws IOException {
        try (Stream<Path> folders = Files.list(TestData.file("released"))) {
            return folders.filter(Files::isDirectory).sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    void packageVersionsSayHowTheApiHasChanged(Path release) throws Exception {
        for (String jar : List.of("fugacity-api.jar", "fugacity-lattice.jar")) {
            assertEquals(List.of(), mismatches(BUNDLES.resolve(jar), release.resolve(jar), Optional.empty()));
        }
    }

    @Test
    void theBaselineNoticesATypeThatHasGone() throws Exception {
        Path api = BUNDLES.resolve("fugacity-api.jar");
        List<String> found = mismatches(api, api, Optional.of("org/fugacity/api/Require.class"));
        assertEquals(1, found.size(), found.toString());
        assertTrue(found.get(0).startsWith("org.fugacity.api has a MAJOR change"), found.get(0));
    }

    /** The exported packages whose version is too low for what has changed in them, by bnd's baseline, which alone would excuse 0.x. */
    private static List<String> mismatches(Path built, Path released, Optional<String> without) throws Exception {
        try (var reporter = new Processor();
                var newer = new Jar(built.toFile());
                var older = new Jar(released.toFile())) {
            without.ifPresent(newer::remove);
            return new Baseline(reporter, new DiffPluginImpl())
                    .baseline(newer, older, null).stream()
                            .filter(info -> info.mismatch
                                    || (info.suggestedVersion != null
                                            && info.suggestedVersion.compareTo(info.newerVersion) > 0))
                            .map(info -> info.packageName + " has a " + info.packageDiff.getDelta()
                                    + " change, and needs the version " + info.suggestedVersion
                                    + " in its package-info.java")
                            .sorted()
                            .toList();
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
