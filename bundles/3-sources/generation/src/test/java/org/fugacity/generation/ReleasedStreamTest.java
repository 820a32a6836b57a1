package org.fugacity.generation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fugacity.api.Cell;
import org.fugacity.api.Count;
import org.fugacity.api.Table;
import org.fugacity.api.source.Generator;
import org.fugacity.generation.dynamics.Scheme;
import org.fugacity.generation.stream.Algorithm;
import org.fugacity.lattice.Team;
import org.fugacity.testing.TestData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Folders of version 1, left at trajectory 3, and of version 2, left two trajectories after their warm-up. */
class ReleasedStreamTest {
    @TempDir
    Path folder;

    private void copyStreams(String release) throws IOException {
        Path ensembles = TestData.file("streams-" + release + "/ensembles");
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
            case "double" -> Run.rhmc(stream, Scheme.FORCE_GRADIENT, Count.AUTO);
            default -> new RAlgorithmSettings(stream, 1, Optional.of(0.1), 1e-5);
        };
    }

    /** Goes on for so many trajectories, and keeps the history that there was. */
    private static Table goOn(Generator generator, int trajectories) {
        assertEquals(
                List.of(trajectories),
                generator.pending().stream().map(Generator.Step::trajectories).toList());
        List<List<Cell>> before = List.copyOf(withoutPhase(generator.history()));
        Table after = Run.complete(generator, Team.SERIAL).history();
        assertEquals(before, withoutPhase(after).subList(0, before.size()));
        return after;
    }

    /** The cut moves as a stream grows. */
    private static List<List<Cell>> withoutPhase(Table history) {
        return history.with(history.column("phase"), row -> Cell.empty()).rows();
    }

    @ParameterizedTest
    @CsvSource({"single,single", "single,renamed", "double,double", "r,r"})
    void thoseOfVersionOneGoOnWithTheirSteps(String made, String name) throws IOException {
        copyStreams("1.0.0");
        Table history = goOn(Run.coarse(folder).named(name).open(settings(made)), 2);
        assertEquals(
                1,
                Arrays.stream(Run.series(history, "production", "steps"))
                        .distinct()
                        .count());
    }

    @Test
    void oneOfAnotherSeedIsNotTaken() throws IOException {
        copyStreams("1.0.0");
        Files.move(folder.resolve("single"), folder.resolve("other"));
        assertEquals(
                List.of(new Generator.Step("stream-1", 5, 3, 5)),
                Run.coarse(folder).open(settings("single")).pending());
    }

    @ParameterizedTest
    @CsvSource({"asqtad, 6.6", "hisq, 6.0"})
    void thoseOfVersionTwoGoOnWithTheDistributionOfMilc(String name, String beta) throws IOException {
        copyStreams("1.1.0");
        var milc = new MilcAverages(beta);
        Generator generator = milc.run(folder).named(name).open(Run.rhmc(30, 100, 2));
        List<String> saved = Run.hashes(generator);
        milc.assertExact(goOn(generator, 98));
        assertEquals(saved, Run.hashes(generator).subList(0, 1));
    }

    /** The default at this light mass is 308 steps. */
    @Test
    void theRAlgorithmKeepsTheStepThatWasItsDefault() throws IOException {
        copyStreams("1.1.0");
        Run run = new MilcAverages("6.6").run(folder).named("r");
        var stream = Run.stream(Run.SMALL, 10, 3, 2, Optional.empty(), 5000, 32);
        Generator generator = run.open(new RAlgorithmSettings(stream, 1, Optional.empty(), 1e-5));
        Table history = goOn(generator, 1);
        assertArrayEquals(new double[] {100, 100, 100}, Run.series(history, "production", "steps"));
        assertTrue(generator.doubts().get(0).contains("above its light mass"));
    }
}
