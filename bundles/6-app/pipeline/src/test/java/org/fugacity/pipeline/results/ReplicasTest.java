package org.fugacity.pipeline.results;

import static org.fugacity.pipeline.toys.World.assertMentions;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.fugacity.api.Cell;
import org.fugacity.api.InputException;
import org.fugacity.api.NoSettings;
import org.fugacity.api.Table;
import org.fugacity.api.analysis.Analysis;
import org.fugacity.api.analysis.AnalysisContext;
import org.fugacity.api.run.Slot;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Origin;
import org.fugacity.pipeline.toys.ToyPlugin;
import org.fugacity.pipeline.toys.World;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReplicasTest {
    private World world;

    /** Four rows of equal value: with two origins, with one, exact, and with an unknown error. */
    private record Fives() implements Analysis {
        @Override
        public Optional<String> obstacle(List<Outlook> ensembles) {
            return Optional.empty();
        }

        @Override
        public void run(AnalysisContext context) {
            List<List<Cell>> rows = Stream.of(
                            new Estimate(
                                    5,
                                    Map.of(
                                            Origin.statistics("a"),
                                            new double[] {4, 6},
                                            Origin.statistics("b"),
                                            new double[] {3, 7})),
                            new Estimate(5, Map.of(Origin.statistics("a"), new double[] {8, 2})),
                            Estimate.exact(5),
                            Estimate.withUnknownError(5, "c"))
                    .map(five -> List.of(Cell.of(5.0), context.cell(five)))
                    .toList();
            context.publish("-more", new Table(List.of("mu", "pressure"), rows));
        }
    }

    @BeforeEach
    void install(@TempDir Path folder) {
        world = new World(folder, 2);
        world.install(Slot.ANALYSIS, "fives", "1", new ToyPlugin<>(NoSettings.class, settings -> new Fives()));
    }

    @Test
    void listedAnalysisWritesTheReplicasOfEachCellAndOnlyWhileListed() throws InterruptedException {
        world.run("analyses=[{use: fives, name: x}]", "replicas=x");
        Path file = world.out().resolve("replicas/x-more.csv");
        assertEquals("""
                row,column,origin,replica,value,kind
                0,pressure,a,0,4,statistics
                0,pressure,a,1,6,statistics
                0,pressure,b,0,3,statistics
                0,pressure,b,1,7,statistics
                1,pressure,a,0,8,statistics
                1,pressure,a,1,2,statistics
                3,pressure,,,,
                """, World.text(file));
        world.run("analyses=[{use: fives, name: x}]");
        assertFalse(Files.exists(file));
    }

    @Test
    void unknownAnalysisIsRefusedAndOneWithoutReplicasIsNamed() throws InterruptedException {
        assertMentions(
                assertThrows(InputException.class, () -> world.run("analyses=[fives]", "replicas=[five]"))
                        .getMessage(),
                "--set replicas",
                "Did you mean 'fives'?");
        world.run("analyses=[eos]", "zero-mu.pressure=1", "replicas=eos");
        assertMentions(world.warnings.toString(), "eos has no replicas");
    }
}
