package org.fugacity.generation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fugacity.api.Count;
import org.fugacity.api.InputException;
import org.fugacity.api.SettingException;
import org.fugacity.api.source.Configuration;
import org.fugacity.api.source.Generator;
import org.fugacity.generation.dynamics.Scheme;
import org.fugacity.generation.stream.CheckpointInspector;
import org.fugacity.generation.stream.Start;
import org.fugacity.generation.stream.StreamSettings;
import org.fugacity.generation.stream.U0Tuning;
import org.fugacity.lattice.Team;
import org.fugacity.testing.TestData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Which of a stream's trajectories are saved, count and are kept. No choice of these makes one again. */
class ChoiceOfConfigurationsTest {
    @TempDir
    Path folder;

    private Generator open(int warmUp, int trajectories, Count every, Count skip, int keep) {
        var stream = new StreamSettings(
                Run.SMALL,
                warmUp,
                trajectories,
                every,
                skip,
                keep,
                1,
                Start.COLD,
                Optional.empty(),
                5000,
                32,
                new U0Tuning(Run.SMALL, 40));
        return Run.at(folder, 6.6, 0.2, 0.5, 0.86, false).open(Run.rhmc(stream, Scheme.OMELYAN, Count.AUTO));
    }

    private static List<Integer> numbers(List<Configuration> configurations) {
        return configurations.stream()
                .map(one -> one.trajectory().orElseThrow())
                .toList();
    }

    @Test
    void aCutOrALongerWarmUpOnlyLeavesOut() {
        Generator first = Run.complete(open(2, 6, Count.of(2), Count.AUTO, 1), Team.SERIAL);
        assertEquals(List.of(4, 6, 8), numbers(first.configurations()));

        Generator cut = open(2, 6, Count.of(2), Count.of(3), 1);
        assertEquals(List.of(), cut.pending());
        assertEquals(List.of(6, 8), numbers(cut.configurations()));
        assertEquals(List.of(4, 6, 8), numbers(cut.saved("stream-1")));
        assertEquals(3, Run.series(cut.history(), "production", "plaquette").length);
        assertEquals(
                cut.health().get(0).acceptance(),
                new CheckpointInspector()
                        .inspect(cut.folder(), "stream-1", 2, Count.of(3))
                        .health()
                        .acceptance());

        Generator longer = open(5, 6, Count.of(2), Count.AUTO, 1);
        assertEquals(List.of(new Generator.Step("stream-1", 3, 1, 11)), longer.pending());
        assertEquals(3, longer.plannedConfigurations());
        assertEquals(
                List.of(6, 8, 10), numbers(Run.complete(longer, Team.SERIAL).configurations()));
        assertEquals(first.folder(), longer.folder());
        assertEquals(
                List.of(4, 6, 8), numbers(open(2, 6, Count.of(2), Count.AUTO, 1).configurations()));
        assertThrows(SettingException.class, () -> open(2, 7, Count.of(2), Count.of(6), 1));
    }

    @Test
    void anExtensionHasItsOwnSpacingAndHoldsInOtherProcesses() {
        Generator first = Run.complete(open(1, 4, Count.AUTO, Count.AUTO, 1), Team.SERIAL);
        double spent = first.coreSeconds();
        first.extend(9, 2);
        Generator other = open(1, 4, Count.AUTO, Count.AUTO, 1);
        assertEquals(spent, other.coreSeconds());
        assertEquals(List.of(new Generator.Step("stream-1", 5, 2, 10)), other.pending());
        var told = new ArrayList<Configuration>();
        other.advance("stream-1", Team.SERIAL, new Generator.Progress() {
            @Override
            public void trajectoryDone() {}

            @Override
            public void saved(Configuration configuration) {
                configuration.read(Team.SERIAL);
                told.add(configuration);
            }
        });
        assertEquals(List.of(7, 9), numbers(told));
        assertEquals(List.of(5, 7, 9), numbers(first.configurations()));
        assertTrue(first.coreSeconds() > spent);

        first.extend(1, 3);
        assertEquals(9, first.trajectories());
        assertEquals(12, open(1, 12, Count.AUTO, Count.AUTO, 1).trajectories());
        assertEquals(4, open(1, 4, Count.of(4), Count.AUTO, 1).spacing());
    }

    @Test
    void releasedConfigurationsStillCountAndNoOtherFieldPassesForOne() throws IOException {
        Generator generator = Run.complete(open(2, 5, Count.of(1), Count.AUTO, 2), Team.SERIAL);
        List<Configuration> all = generator.configurations();
        all.forEach(generator::release);
        all.forEach(generator::release);
        try (Stream<Path> files = Files.list(generator.folder().resolve("configurations"))) {
            assertEquals(
                    List.of("stream-1.4", "stream-1.4.info", "stream-1.6", "stream-1.6.info"),
                    files.map(file -> file.getFileName().toString()).sorted().toList());
        }
        assertEquals(
                numbers(all), numbers(open(2, 5, Count.of(1), Count.AUTO, 0).configurations()));

        Files.copy(TestData.file("ensembles/l44b6175.100"), all.get(0).path().orElseThrow());
        assertTrue(assertThrows(InputException.class, () -> all.get(0).read(Team.SERIAL))
                .problem()
                .contains("plaquette"));
    }
}
