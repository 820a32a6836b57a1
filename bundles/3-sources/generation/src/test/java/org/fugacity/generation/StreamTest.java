package org.fugacity.generation;

import static org.fugacity.generation.Run.hashes;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.fugacity.api.Count;
import org.fugacity.api.InputException;
import org.fugacity.api.RunException;
import org.fugacity.api.SettingException;
import org.fugacity.api.Table;
import org.fugacity.api.ensemble.Parameters;
import org.fugacity.api.gauge.GaugeInfo;
import org.fugacity.api.gauge.WriteOptions;
import org.fugacity.api.source.Configuration;
import org.fugacity.api.source.Generator;
import org.fugacity.generation.dynamics.Scheme;
import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.GaugeLoops;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Seed;
import org.fugacity.lattice.Team;
import org.fugacity.testing.TestData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StreamTest {
    private static final Path START = TestData.file("ensembles/l44b6175.100");

    @TempDir
    Path folder;

    private Path checkpoint() throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(file -> file.toString().endsWith(".checkpoint"))
                    .findFirst()
                    .orElseThrow();
        }
    }

    @Test
    void stoppingResumingAndExtendingChangeNothing() {
        Generator straight = Run.coarse(folder.resolve("straight")).complete(Run.rhmc(10, 6, 2), Team.SERIAL);
        Run run = Run.coarse(folder.resolve("broken"));
        for (int i = 0; i < 12; i++) {
            assertThrows(
                    CancellationException.class,
                    () -> run.open(Run.rhmc(10, 2, 2)).advance("stream-1", Team.SERIAL, () -> {
                        throw new CancellationException();
                    }));
        }
        assertEquals(
                List.of(new Generator.Step("stream-1", 4, 2, 16)),
                run.open(Run.rhmc(10, 6, 2)).pending());
        Generator extended = run.complete(Run.rhmc(10, 6, 2), Team.SERIAL);
        assertEquals(straight.history(), extended.history());
        assertEquals(hashes(straight), hashes(extended));
        double[] plaquettes = Run.series(straight.history(), "production", "plaquette");
        assertArrayEquals(
                new double[] {plaquettes[1], plaquettes[3], plaquettes[5]},
                extended.streamHistories(extended.configurations()).get(0).values());
        assertEquals(
                List.of("stream-1.12", "stream-1.14", "stream-1.16"),
                extended.configurations().stream().map(Configuration::name).toList());
        assertEquals(hashes(straight).subList(0, 2), hashes(run.open(Run.rhmc(10, 4, 2))));
    }

    /** From a hot start, where the spectrum of thin links is widest. Exact forces make the energy error small. */
    @ParameterizedTest
    @ValueSource(strings = {"naik", "standard"})
    void anyOperatorThatDescribesItsLinksIsGenerated(String operator) throws IOException {
        Path hot = folder.resolve("hot");
        Run.files()
                .write(
                        hot,
                        GaugeField.random(Run.SMALL, Seed.of(1), 100),
                        WriteOptions.of("milc", GaugeInfo.EMPTY),
                        Team.SERIAL);
        Table history = Run.at(folder, 6.6, 0.1, 0.5, 0.86, false)
                .withOperator(operator)
                .complete(Run.rhmc(Run.SMALL, 0, 1, 1, Optional.of(hot), Count.of(40), 5000), Team.SERIAL)
                .history();
        assertEquals(0, Run.series(history, "production", "delta_h")[0], 0.1);
        assertTrue(
                Files.readString(checkpoint().resolveSibling("definition.txt")).contains("operator: " + operator));
    }

    @Test
    void aStreamDoesNotDependOnTheNumberOfThreads() {
        RhmcSettings settings = Run.rhmc(new Lattice(8, 6, 6, 4), 2, 1, 1, Optional.empty(), Count.of(6), 5000);
        try (var team = new Team(2)) {
            assertEquals(
                    Run.coarse(folder.resolve("one"))
                            .withOperator("hisq")
                            .complete(settings, Team.SERIAL)
                            .history(),
                    Run.coarse(folder.resolve("two"))
                            .withOperator("hisq")
                            .complete(settings, team)
                            .history());
        }
    }

    @Test
    void theSavedFieldIsTheOneInTheHistory() {
        Generator generator = Run.coarse(folder)
                .complete(Run.rhmc(Run.SMALL, 0, 2, 2, Optional.of(START), Count.of(8), 5000), Team.SERIAL);
        double saved = GaugeLoops.plaquette(generator.configurations().get(0).read(Team.SERIAL), Team.SERIAL);
        assertEquals(Run.series(generator.history(), "production", "plaquette")[1], saved, 1e-7);
        assertEquals(GaugeLoops.plaquette(TestData.gauge(START), Team.SERIAL), saved, 0.03);
    }

    /** One step is far too long, so the trajectory is rejected and the start is saved. */
    @Test
    void aSmallerStartIsTiled() {
        Table history = Run.coarse(folder)
                .complete(
                        Run.rhmc(new Lattice(8, 4, 4, 4), 0, 1, 1, Optional.of(START), Count.of(1), 5000), Team.SERIAL)
                .history();
        assertEquals(
                GaugeLoops.plaquette(TestData.gauge(START), Team.SERIAL),
                Run.series(history, "production", "plaquette")[0],
                1e-6);
    }

    @Test
    void otherParametersAreNeverServedOldConfigurations() {
        RhmcSettings settings = Run.rhmc(2, 1, 1);
        Run.coarse(folder).complete(settings, Team.SERIAL);
        Run changed = Run.at(folder, 6.175, 0.0139, 0.1388, 0.8375, false);
        assertEquals(List.of(), changed.open(settings).configurations());
        assertTrue(changed.notices().notes().get(0).contains("u0: 0.8375"));
        assertEquals(List.of(), Run.coarse(folder).open(Run.rhmc(1, 2, 1)).configurations());
        assertEquals(1, Run.coarse(folder).open(settings).configurations().size());
    }

    @Test
    void aSolverFailureLeavesTheLastGoodConfiguration() {
        Run run = Run.coarse(folder);
        List<String> good = hashes(run.complete(Run.rhmc(2, 1, 1), Team.SERIAL));
        RhmcSettings starved = Run.rhmc(Run.SMALL, 2, 2, 1, Optional.empty(), Count.AUTO, 5);
        RunException failure = assertThrows(RunException.class, () -> run.complete(starved, Team.SERIAL));
        assertTrue(failure.getMessage().contains("trajectory 4"), failure.getMessage());
        assertEquals(good, hashes(run.open(starved)));
        assertEquals(
                2, run.complete(Run.rhmc(2, 2, 1), Team.SERIAL).configurations().size());
    }

    @Test
    void aDamagedCheckpointIsRefused() throws IOException {
        Run.coarse(folder).complete(Run.rhmc(0, 1, 1), Team.SERIAL);
        byte[] bytes = Files.readAllBytes(checkpoint());
        bytes[bytes.length / 2] ^= 1;
        Files.write(checkpoint(), bytes);
        InputException refusal =
                assertThrows(InputException.class, () -> Run.coarse(folder).complete(Run.rhmc(0, 2, 1), Team.SERIAL));
        assertTrue(refusal.getMessage().contains("checksum"));
    }

    @Test
    void aCutConfigurationIsMadeAgainAsAdvised() throws IOException {
        Generator generator = Run.coarse(folder).complete(Run.rhmc(0, 1, 1), Team.SERIAL);
        List<String> whole = hashes(generator);
        Path file = checkpoint().resolveSibling("configurations/stream-1.1");
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 5000));
        InputException refusal = assertThrows(InputException.class, () -> hashes(generator));
        assertTrue(refusal.remedy().contains("delete stream-1.checkpoint"), refusal.getMessage());
        assertFalse(refusal.getMessage().contains("Copy"), refusal.getMessage());
        Files.delete(checkpoint());
        assertEquals(whole, hashes(Run.coarse(folder).complete(Run.rhmc(0, 1, 1), Team.SERIAL)));
    }

    @Test
    void aStaleProcessNeverSetsTheCheckpointBack() {
        Run run = Run.coarse(folder);
        var fingerprints = new ArrayList<String>();
        run.open(Run.rhmc(0, 3, 1)).advance("stream-1", Team.SERIAL, () -> {
            if (fingerprints.isEmpty()) {
                run.complete(Run.rhmc(0, 7, 1), Team.SERIAL)
                        .configurations()
                        .forEach(saved -> fingerprints.add(stamp(saved)));
            }
        });
        assertEquals(
                fingerprints,
                run.open(Run.rhmc(0, 7, 1)).configurations().stream()
                        .map(StreamTest::stamp)
                        .toList());
    }

    private static String stamp(Configuration saved) {
        return saved.fingerprint() + " " + saved.path().orElseThrow().toFile().lastModified();
    }

    @Test
    void twoProcessesOnOneStreamMakeWhatOneMakes() {
        RhmcSettings settings = Run.rhmc(2, 6, 2);
        Run run = Run.coarse(folder.resolve("two"));
        var other = CompletableFuture.supplyAsync(() -> run.complete(settings, Team.SERIAL));
        run.complete(settings, Team.SERIAL);
        Generator alone = Run.coarse(folder.resolve("one")).complete(settings, Team.SERIAL);
        assertEquals(alone.history(), other.join().history());
        assertEquals(hashes(alone), hashes(other.join()));
    }

    @Test
    void stepsThatAreTooLongAreRejectedAndWarnedOf() {
        Run run = Run.coarse(folder);
        Generator generator =
                run.complete(Run.rhmc(Run.SMALL, 0, 3, 1, Optional.of(START), Count.of(1), 5000), Team.SERIAL);
        Table history = generator.history();
        assertArrayEquals(new double[3], Run.series(history, "production", "accepted"));
        assertEquals(
                GaugeLoops.plaquette(TestData.gauge(START), Team.SERIAL),
                Run.series(history, "production", "plaquette")[2],
                1e-6);
        assertTrue(generator.doubts().get(0).contains("low acceptance"));
    }

    @Test
    void aStuckStreamIsNotMeasured() {
        Generator stuck = Run.coarse(folder)
                .complete(Run.rhmc(Run.SMALL, 0, 10, 1, Optional.of(START), Count.of(1), 5000), Team.SERIAL);
        assertTrue(assertThrows(RunException.class, stuck::configurations)
                .problem()
                .contains("accepted 0 of 10"));
    }

    @Test
    void aSettingThatIsLeftOpenIsTheFoldersOwnButAnUnsafeStepIsNot() {
        var stream = Run.stream(Run.SMALL, 0, 1, 1, Optional.of(START), 5000, 32);
        Run run = Run.at(folder, 6.6, 0.018, 0.18, 0.86, false);
        Optional<Double> open = Optional.empty();
        run.complete(
                new RhmcSettings(stream, Optional.of(0.5), Scheme.OMELYAN, Count.AUTO, open, open, Optional.of(2e-3)),
                Team.SERIAL);
        assertEquals(
                List.of(),
                run.open(Run.rhmc(stream, Scheme.OMELYAN, Count.AUTO)).pending());
        var longer = new RhmcSettings(stream, Optional.of(1.0), Scheme.OMELYAN, Count.AUTO, open, open, open);
        assertEquals(1, run.open(longer).pending().size());

        run.complete(new RAlgorithmSettings(stream, 0.9, Optional.of(0.1), 1e-5), Team.SERIAL);
        Table safe = run.complete(new RAlgorithmSettings(stream, 0.9, open, 1e-5), Team.SERIAL)
                .history();
        assertArrayEquals(new double[] {100}, Run.series(safe, "production", "steps"));
    }

    @Test
    void impossibleSettingsAreRefusedBeforeAnythingIsWritten() {
        Path out = folder.resolve("out");
        Run run = Run.coarse(out);
        var larger = new Lattice(4, 4, 4, 6);
        assertThrows(
                SettingException.class,
                () -> Run.rhmc(new Lattice(4, 5, 4, 4), 0, 1, 1, Optional.empty(), Count.AUTO, 9));
        assertThrows(SettingException.class, () -> Run.rhmc(Run.SMALL, 0, 1, 1, Optional.empty(), Count.of(0), 9));
        assertThrows(SettingException.class, () -> Run.rhmc(-1, 4, 1));
        assertThrows(SettingException.class, () -> Run.rhmc(0, 3, 4));
        assertThrows(
                InputException.class, () -> run.open(Run.rhmc(larger, 0, 1, 1, Optional.of(START), Count.AUTO, 9)));
        assertThrows(
                InputException.class,
                () -> new Run(out, "test", Parameters.UNKNOWN, "asqtad", "auto", run.notices())
                        .open(Run.rhmc(0, 1, 1)));
        assertThrows(
                InputException.class,
                () -> Run.at(out, 6, 0.1, 0.5, 1, true).withOperator("hisq").open(Run.rhmc(0, 1, 1)));
        assertTrue(run.open(Run.rhmc(0, 1, 1)).estimateSeconds() > 0);
        assertFalse(Files.exists(out));
    }
}
