package org.fugacity.pipeline.results;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.fugacity.api.Cell;
import org.fugacity.api.NoSettings;
import org.fugacity.api.Row;
import org.fugacity.api.Table;
import org.fugacity.api.analysis.Analysis;
import org.fugacity.api.analysis.AnalysisContext;
import org.fugacity.api.run.Slot;
import org.fugacity.lines.table.TableBuilder;
import org.fugacity.numerics.ErrorKind;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Origin;
import org.fugacity.numerics.Uncertain;
import org.fugacity.pipeline.toys.ToyPlugin;
import org.fugacity.pipeline.toys.World;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ErrorBudgetTest {
    /** 3, 4 and 12 add in squares to 5 and to 13. */
    private static final Estimate PRESSURE = Estimate.given(new Uncertain(100, 3), Origin.statistics("a"))
            .shifted(Origin.band("curve"), 4)
            .shifted(new Origin(ErrorKind.TRUNCATION, "order"), 12);

    private World world;

    /** One table from the builder, and one by hand with its own column of errors. */
    private record Pressure() implements Analysis {
        @Override
        public Optional<String> obstacle(List<Outlook> ensembles) {
            return Optional.empty();
        }

        @Override
        public void run(AnalysisContext context) {
            new TableBuilder(context)
                    .next()
                    .estimate("pressure", Estimate.unknown())
                    .next()
                    .estimate("pressure", PRESSURE)
                    .publish("");
            context.publish(
                    "-hand",
                    new Table(
                            List.of("pressure", "pressure_error"),
                            List.of(List.of(context.cell(PRESSURE), Cell.of(PRESSURE.error())))));
            context.publishReplicas(
                    "pair.csv",
                    new TableBuilder()
                            .next()
                            .text("ensemble", "a")
                            .estimate("value", PRESSURE.only(Origin::isNoise))
                            .estimate("slope", Estimate.exact(7).shifted(Origin.input("given"), 1))
                            .table());
        }
    }

    @BeforeEach
    void install(@TempDir Path folder) {
        world = new World(folder, 2);
        world.install(Slot.ANALYSIS, "p", "1", new ToyPlugin<>(NoSettings.class, settings -> new Pressure()));
    }

    private List<String> budget() {
        return world.table("error-budget").where(row -> row.text("table").equals("p")).read().stream()
                .map(Row::toString)
                .toList();
    }

    @Test
    void theKindsAddInSquaresToTheError() throws InterruptedException {
        world.run("analyses=[p]");
        assertEquals(
                "pressure,pressure_error\n,\n100,13\n", World.text(world.out().resolve("p.csv")));
        assertEquals(
                List.of(
                        "table",
                        "row",
                        "column",
                        "statistics",
                        "input",
                        "scale",
                        "truncation",
                        "interpolation",
                        "continuum",
                        "model"),
                world.table("error-budget").columns());
        assertEquals(List.of("[p, 1, pressure, 3, 4, 0, 12, 0, 0, 0]"), budget());
    }

    @Test
    void withoutSystematicsEveryFileHasStatisticsAndInputAlone() throws InterruptedException {
        world.run("analyses=[p]", "systematics=false", "replicas=p");
        assertEquals(
                "pressure,pressure_error\n,\n100,5\n", World.text(world.out().resolve("p.csv")));
        assertEquals(List.of("5"), world.column("p-hand", "pressure_error"));
        assertEquals(List.of("[p, 1, pressure, 3, 4, 0, 0, 0, 0, 0]"), budget());
        assertFalse(World.text(world.out().resolve("replicas/p.csv")).contains("truncation"));
    }

    @Test
    void aColumnThatAnOriginDoesNotMoveKeepsItsValueAmongTheReplicas() throws InterruptedException {
        world.run("analyses=[p]");
        assertEquals("""
                ensemble,value,slope,replica,origin,kind
                a,97,7,0,,statistics
                a,103,7,1,,statistics
                a,100,6,0,given,input
                a,100,8,1,given,input
                """, World.text(world.out().resolve("pair.csv")));
    }
}
