package org.fugacity.outside;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fugacity.testing.TestData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Input that contradicts itself is refused before any solve, and what is there twice counts once. */
class ContradictionsIT {
    private static final Path CASES = TestData.file("contradictions");
    private static final List<Integer> TRAJECTORIES = List.of(60, 70, 80, 90);

    @TempDir
    Path folder;

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            densecode-beta-unchecked/wrong | given beta 6.39; records 6.260
            densecode-beta-unchecked/mixed | b6260; b6285; not one ensemble
            nonzero-density/p              | 85 errors from zero
            samples-group-case/b           | b.csv:10; 'main' and 'Main'
            samples-gzip-tail/gap          | gap.csv.gz; damaged gzip
            """)
    void tracesAreRefused(String pipeline, String expected) {
        assertRefused(CASES.resolve(pipeline + ".yaml").toString(), expected.split("; "));
    }

    @Test
    void twoCouplingsInOneStreamAreRefusedByTheirPlaquettes() throws IOException {
        for (int n : TRAJECTORIES) {
            copy("l44b6175." + n, "d/conf." + n);
            copy("l44b6600." + n, "d/conf.1" + n);
        }
        assertRefused(pipeline("masses: {light: 0.1, heavy: 0.2}, u0: 0.85"), "plaquette jumps", "conf.90", "conf.160");
    }

    @Test
    void massesThatContradictTheHeadersAreRefused() throws IOException {
        copyWithInfo("d");
        assertRefused(
                pipeline("masses: {light: 0.0278, heavy: 0.2776}"), "l44b6175.60", "0.0139", "partially-quenched");
    }

    @Test
    void recordedCouplingsNeedNoRetypingCopiesCountOnceAndSlopesFollowTheMasses() throws IOException {
        copyWithInfo("d/run");
        copyWithInfo("d/backup");
        Files.createDirectories(folder.resolve("d/nersc"));
        Fugacity fugacity = Fugacity.in(folder);
        fugacity.call("convert", "d/run/l44b6175.70", "d/nersc/conf.1", "--format", "nersc")
                .succeeds();
        for (String name : List.of("10", "20", "30")) {
            String file = "dens1l408f21b6260m002025m0810a_000." + name;
            Files.copy(CASES.resolve("densecode-beta-unchecked/data/" + file), folder.resolve(file));
            Files.copy(folder.resolve(file), folder.resolve(file + "~"));
        }
        Files.writeString(folder.resolve("p.yaml"), """
                order: 2
                analyses: []
                estimator: {use: stochastic, sources: 16}
                ensembles:
                  - {name: files, source: {use: files, path: "d/*/*"}}
                  - name: valence
                    masses: {light: 0.5, heavy: 1}
                    slopes: {beta: -0.6, light: 0.6, heavy: 1.2, u0: -0.04}
                    source: {use: files, path: "d/run/*", partially-quenched: true}
                  - {name: dense, source: {use: densecode, path: "dens*"}}
                """);
        fugacity.runAll(List.of(new String[] {"run", "p.yaml", "--out", "out"}, new String[] {
                    "run", CASES.resolve("slope-of-other-masses/p.yaml").toString(), "--out", "slopes"
                }))
                .succeeds();

        var results = new Results(folder.resolve("out"));
        assertEquals(
                List.of("files 6.175 0.0139 4 1", "valence 6.175 0.5 4 1", "dense 6.26 0.002025 3 1"),
                results.rows("ensembles").stream()
                        .map(row -> Stream.of("ensemble", "beta", "mass_light", "configurations", "streams")
                                .map(row::get)
                                .collect(Collectors.joining(" ")))
                        .toList());
        assertEquals(Set.of("c"), results.values("coefficients", "coefficient"));
        // The trajectory's 0.00806 is that of the mass ratio 27, and the ensemble has 80.
        Matcher slope = Pattern.compile("(?s)\"slopes\".*?\"light\" ?: \"?([0-9.]+)")
                .matcher(Disk.read(folder.resolve("slopes/run.json")));
        assertTrue(slope.find());
        assertEquals(0.00806 * 27 / 80, Double.parseDouble(slope.group(1)), 1e-5);
    }

    private void assertRefused(String pipeline, String... expected) {
        Fugacity.in(folder).call("run", pipeline, "--out", "out").exits(2).says(expected);
        assertFalse(Files.exists(folder.resolve("out")));
    }

    private String pipeline(String keys) throws IOException {
        return Files.writeString(
                        folder.resolve("p.yaml"),
                        "order: 2\nensembles: [{%s, source: {use: files, path: \"d/*\"}}]\n".formatted(keys))
                .toString();
    }

    private void copyWithInfo(String to) throws IOException {
        for (int n : TRAJECTORIES) {
            for (String name : List.of("l44b6175." + n, "l44b6175." + n + ".info")) {
                copy(name, to + "/" + name);
            }
        }
    }

    private void copy(String name, String to) throws IOException {
        Files.createDirectories(folder.resolve(to).getParent());
        Files.copy(TestData.file("ensembles/" + name), folder.resolve(to));
    }
}
