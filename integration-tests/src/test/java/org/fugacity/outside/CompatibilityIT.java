package org.fugacity.outside;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.fugacity.testing.TestData;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** This build against what each release left in test-data/released, which .ci/record-release writes. */
class CompatibilityIT {
    private static final Path RELEASED = TestData.file("released");

    @TempDir
    static Path folder;

    /** The folders that hold a store. */
    static List<Path> stores() throws IOException {
        try (Stream<Path> folders = Files.walk(RELEASED, 2)) {
            return folders.filter(each -> Files.isDirectory(each.resolve("store")))
                    .map(RELEASED::relativize)
                    .sorted()
                    .toList();
        }
    }

    /** pipeline.yaml names no estimator, so each folder must know its own. */
    @BeforeAll
    static void runThemAll() throws IOException {
        var calls = new ArrayList<String[]>();
        for (Path store : stores()) {
            Disk.copyTree(
                    RELEASED.resolve(store).resolve("store"),
                    folder.resolve(store).resolve("store"));
            calls.add(run(store.endsWith("schur") ? "schur.yaml" : "pipeline.yaml", store.toString()));
        }
        calls.add(run("pipeline.yaml", "plain", "solver=plain", "estimator=stochastic"));
        Fugacity.in(folder)
                .runAll(calls, "--plugins", RELEASED.resolve("1.1.0").toString())
                .succeeds();
    }

    private static String[] run(String pipeline, String out, String... settings) {
        return Stream.concat(
                        Stream.of("run", RELEASED.resolve(pipeline).toString(), "--out", out),
                        Stream.of(settings).flatMap(setting -> Stream.of("--set", setting)))
                .toArray(String[]::new);
    }

    @ParameterizedTest
    @MethodSource("stores")
    void aReleasesStoreGoesOnWithItsEstimatorAndNothingIsMeasuredAgain(Path store) {
        var results = new Results(folder.resolve(store));
        assertEquals(
                List.of(0, store.endsWith("schur") ? 14 : 4),
                List.of(results.count("measured"), results.count("reused")));
        results.assertContains(new Results(RELEASED.resolve(store)), "traces", 1e-10);
    }

    /** Both solvers stop at a residual of 1e-6, and the condition number of M is below 1000. */
    @Test
    void theExampleSolverAsBuiltAgainstAReleaseLoadsAndGivesItsTraces() {
        var results = new Results(folder.resolve("plain"));
        assertEquals(Set.of("plain"), results.values("work", "solver"));
        results.assertContains(new Results(RELEASED.resolve("1.1.0")), "traces", 1e-3);
    }
}
