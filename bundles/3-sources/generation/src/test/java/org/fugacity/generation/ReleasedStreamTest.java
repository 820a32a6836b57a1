package org.fugacity.generation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import jdk.incubator.vector.FloatVector;
import org.fugacity.api.Count;
import org.fugacity.api.Table;
import org.fugacity.api.source.Generator;
import org.fugacity.generation.dynamics.Scheme;
import org.fugacity.generation.stream.Algorithm;
import org.fugacity.lattice.Team;
import org.fugacity.testing.TestData;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Release 1.0.0 left three streams at trajectory 3, and went on to trajectory 5 with each width of vectors. */
class ReleasedStreamTest {
    private static final Path RELEASED = TestData.file("streams-1.0.0");

    @TempDir
    Path folder;

    @BeforeEach
    void copyStreams() throws IOException {
        Path ensembles = RELEASED.resolve("ensembles");
        try (Stream<Path> files = Files.walk(ensembles)) {
            for (Path file : files.skip(1).toList()) {
                Files.copy(file, folder.resolve(ensembles.relativize(file)));
            }
        }
    }

    private static Algorithm settings(String made) {
        var stream = Run.stream(Run.SMALL, 2, 3, 1, Optional.empty(), 5000, made.equals("double") ? 64 : 32);
        return switch (made) {
            case "single" -> Run.rhmc(2, 3, 1);
            case "double" -> new RhmcSettings(stream, Scheme.FORCE_GRADIENT, Count.AUTO, 0.8, 1e-8, 1e-4);
            default -> new RAlgorithmSettings(stream, 0.1, 1e-5);
        };
    }

    @ParameterizedTest
    @CsvSource({"single,single", "single,renamed", "double,double", "r,r"})
    void theyGoOnBitForBit(String made, String name) {
        assumeTrue(System.getProperty("os.arch").equals("amd64"), "the histories were recorded on x86-64");
        Generator generator = Run.coarse(folder).named(name).open(settings(made));
        assertEquals(List.of(new Generator.Step("stream-1", 2)), generator.pending());
        Table history = Run.complete(generator, Team.SERIAL).history();
        Path expected = RELEASED.resolve("history-" + FloatVector.SPECIES_PREFERRED.vectorBitSize() + ".csv");
        for (String column : List.of("plaquette", "polyakov_imag", "trinv_light")) {
            assertArrayEquals(
                    TestData.csv(expected).stream()
                            .filter(row -> row.get("ensemble").equals(made)
                                    && row.get("phase").equals("production"))
                            .mapToDouble(row -> Double.parseDouble(row.get(column)))
                            .toArray(),
                    Run.series(history, "production", column));
        }
    }

    @Test
    void oneOfAnotherSeedIsNotTaken() throws IOException {
        Files.move(folder.resolve("single"), folder.resolve("other"));
        assertEquals(
                List.of(new Generator.Step("stream-1", 5)),
                Run.coarse(folder).open(settings("single")).pending());
    }
}
