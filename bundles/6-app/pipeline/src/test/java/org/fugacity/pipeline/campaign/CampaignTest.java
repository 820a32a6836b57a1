package org.fugacity.pipeline.campaign;

import static org.fugacity.pipeline.toys.World.assertMentions;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicInteger;
import org.fugacity.api.Count;
import org.fugacity.api.InputException;
import org.fugacity.api.Notices;
import org.fugacity.api.Row;
import org.fugacity.api.RunException;
import org.fugacity.api.Setting;
import org.fugacity.api.ensemble.Coefficients;
import org.fugacity.api.ensemble.Measurement;
import org.fugacity.api.ensemble.Observable;
import org.fugacity.api.ensemble.Reduction;
import org.fugacity.api.ensemble.Statistics;
import org.fugacity.api.ensemble.StreamHistory;
import org.fugacity.api.run.Run;
import org.fugacity.api.run.Share;
import org.fugacity.api.run.Slot;
import org.fugacity.numerics.Basis;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Origin;
import org.fugacity.numerics.Powers;
import org.fugacity.numerics.Series;
import org.fugacity.pipeline.results.Csv;
import org.fugacity.pipeline.toys.ToyPlugin;
import org.fugacity.pipeline.toys.World;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whole runs on toy streams, whose trajectories count as a core-second each. */
class CampaignTest {
    private static final String ONE = """
            estimator: {sources: 16}
            ensembles:
              - {name: a, masses: {light: 0.01, heavy: 0.1}, u0: 0.86, source: {use: chain, keep: 0}}
            analyses: []
            """;

    private World world;

    record Blocks(
            @Setting(value = "ignored", orElse = "auto") Count block) {}

    /** c_20 is 100, with an error of 100 for one source, and c_02 is 100 less. */
    private static Reduction.Reduced reduce(
            Reduction.Subject subject, Iterable<Measurement> all, List<StreamHistory> histories, Notices notices) {
        var each = new ArrayList<Double>();
        all.forEach(one -> each.add(one.light().value(Observable.TRINV, 0)));
        int count = each.size();
        double sum = each.stream().mapToDouble(Double::doubleValue).sum();
        double[] replicas =
                each.stream().mapToDouble(one -> (sum - one) / (count - 1)).toArray();
        var mean = new Estimate(sum / count, Map.of(Origin.statistics(subject.name()), replicas));
        var terms = Map.of(Powers.of(2, 0), mean, Powers.of(0, 2), mean.minus(Estimate.exact(100)));
        return new Reduction.Reduced(
                Coefficients.of(new Series(Basis.LIGHT_HEAVY, terms), Series.empty(Basis.LIGHT_HEAVY)),
                Optional.empty(),
                Optional.empty(),
                new Statistics(1, count, 16, OptionalDouble.of(0.5), 1, count, Map.of(), Map.of()),
                List.of(),
                Optional.empty());
    }

    @BeforeEach
    void install(@TempDir Path folder) {
        world = new World(folder, 24);
        world.install(
                Slot.REDUCTION,
                "taylor",
                "2",
                new ToyPlugin<Blocks, Reduction>(Blocks.class, settings -> CampaignTest::reduce));
    }

    private Run run(String pipeline, String... overrides) throws InterruptedException {
        Run run = world.start(world.request(pipeline, overrides));
        run.await();
        return run;
    }

    private static String until(String errors, double seconds) {
        return "until: {error: {" + errors + "}, core-hours: " + seconds / 3600 + "}\n";
    }

    private Row row(int index) {
        return world.table("campaign").read().get(index);
    }

    private int configurations(int ensemble) {
        return Integer.parseInt(world.column("ensembles", "configurations").get(ensemble));
    }

    @Test
    void budgetHoldsAcrossRunsAndALargerOneGoesOnAtTheCostForetold() throws InterruptedException {
        Run first = run(until("c_20: 2", 80) + ONE);
        assertEquals(List.of("out-of-budget"), World.column(first.summary(), "until"));
        assertEquals(80, 3600 * row(0).number("core_hours"), 8);
        assertMentions(world.warnings.toString(), "stopped at the budget", "The rest would cost about");
        double foretold = row(0).number("core_hours") + row(0).number("core_hours_left");
        int made = configurations(0);
        assertEquals(0, run(until("c_20: 2", 80) + ONE).status().measured());

        Run second = run(until("c_20: 2", 80) + ONE, "until.core-hours=1");
        assertEquals("reached", row(0).text("status"));
        assertTrue(row(0).number("error") <= 2 && row(0).number("error") > 1.4, row(0)::toString);
        assertEquals(2L * (configurations(0) - made), second.status().measured());
        assertEquals(1, row(0).number("core_hours") / foretold, 0.35);
        assertEquals(1, row(0).number("core_hours") / row(0).number("core_hours_forecast"), 0.5);
        assertEquals(0, run(until("c_20: 2", 3600) + ONE).status().measured());

        made = configurations(0);
        assertEquals(0, run(ONE).status().measured());
        assertEquals(made, configurations(0));
        assertFalse(Files.exists(world.out().resolve("campaign.csv")));
    }

    @Test
    void newSourcesHoldForNewConfigurationsOnlyAndOutlastTheirFiles() throws InterruptedException {
        String free = until("c_20: 2%", 3600) + ONE.replace("sources: 16", "sources: auto, max-sources: 32");
        run(free);
        assertEquals("reached", row(0).text("status"));
        assertEquals(0.02 * row(0).number("value"), row(0).number("target"), 1e-12);
        List<String> sources = world.column("work", "sources");
        assertEquals(List.of("16", "32"), sources.stream().distinct().toList());
        String numbers = world.numbers();
        assertEquals(0, run(free).status().measured());
        assertEquals(numbers, world.numbers());
    }

    @Test
    void aShareOfZeroTakesOnlyWhatTheOthersLeave() throws InterruptedException {
        String hopeless = "  - {name: b, masses: {light: 0.01, heavy: 0.1}, u0: 0.86, source: chain,"
                + " until: {error: {c_02: 5%}}}\nanalyses";
        run(until("c_20: 50", 300) + ONE.replace("analyses", hopeless));
        assertEquals(List.of("c_20", "c_20", "c_02"), world.column("campaign", "quantity"));
        assertEquals(List.of("reached", "reached", "out-of-budget"), world.column("campaign", "status"));
        assertEquals("", row(2).text("core_hours_left"));
        assertTrue(configurations(0) >= 100 && configurations(1) > configurations(0));
        assertEquals(300, 3600 * (row(0).number("core_hours") + row(1).number("core_hours")), 15);
        assertMentions(world.warnings.toString(), "The value may be zero");
    }

    @Test
    void aBrokenStageIsRunningAndEndsEarlyUnderASmallerBudget() throws InterruptedException {
        var left = new AtomicInteger(60);
        world.onSmear = () -> {
            if (left.decrementAndGet() < 0) {
                throw new IllegalStateException("the node is gone");
            }
        };
        String pipeline = until("c_20: 0.1", 3600) + ONE;
        assertThrows(RunException.class, () -> run(pipeline));
        world.onSmear = () -> {};
        world.start(world.request(pipeline).withShare(new Share.Partial())).await();
        assertEquals(List.of("running"), World.column(Csv.read(world.out().resolve("partial"), "campaign"), "status"));
        run(pipeline, "until.core-hours=0.01");
        assertEquals("out-of-budget", row(0).text("status"));
        assertTrue(configurations(0) >= 60 && configurations(0) < 100, () -> configurations(0) + " were made");
    }

    @Test
    void aRunWithTargetsIsNotToldOfThem() throws InterruptedException {
        run(until("c_20: 2", 1) + ONE);
        assertMentions(world.warnings.toString(), "are rough", "what more configurations would cost.");
    }

    @Test
    void filesAreJudgedButNotExtended() throws InterruptedException {
        run("until: {error: {c_20: 10, c_02: 1}}\n" + World.PIPELINE);
        assertEquals(List.of("reached", "out-of-budget"), world.column("campaign", "status"));
        assertMentions(world.warnings.toString(), "cannot be extended", "times its statistics");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{error: {c_80: 1}}                  | ends at order 6",
                "{error: {chi3B: 1}}                 | of order 3",
                "{error: {c_00: 1}}                  | of order 0",
                "{error: {pressure: 1}}              | no coefficient or cumulant",
                "{error: {chi11Bu: 1}}               | no coefficient or cumulant",
                "{error: {chi4B: 1, chi_4^B: 2}}     | once more",
                "{error: {b_20: 1}}                  | for lack of slopes",
                "{error: {c_20: 0}}                  | above zero",
                "{error: {c_20: -5%}}                | above zero",
                "{error: {c_20: 1}, core-hours: inf} | must be positive",
                "{error: {c_20: 1}, hours: 3}        | core-hours",
                "{core-hours: 3}                     | no ensemble a target"
            })
    void faultsAreRefusedBeforeAnyWork(String until, String cause) {
        InputException refusal = assertThrows(InputException.class, () -> run("until: " + until + "\n" + ONE));
        assertMentions(refusal.problem() + refusal.remedy(), "study.yaml:1", cause);
        assertFalse(Files.exists(world.out()));
    }

    @Test
    void aBudgetFarBelowTheFirstStageIsRefused() {
        InputException refusal = assertThrows(
                InputException.class, () -> run(until("c_20: 1", 60) + ONE.replace("keep: 0", "streams: 1000")));
        assertMentions(refusal.problem(), "0.28 core-hours");
        assertFalse(Files.exists(world.out()));
    }
}
