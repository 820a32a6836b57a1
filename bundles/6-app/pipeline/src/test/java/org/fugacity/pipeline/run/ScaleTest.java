package org.fugacity.pipeline.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fugacity.api.NoSettings;
import org.fugacity.api.analysis.Analysis;
import org.fugacity.api.analysis.AnalysisContext;
import org.fugacity.api.ensemble.Observable;
import org.fugacity.api.ensemble.Traces;
import org.fugacity.api.quark.HalfField;
import org.fugacity.api.run.Share;
import org.fugacity.api.run.Slot;
import org.fugacity.api.source.Configuration;
import org.fugacity.lattice.GaugeLoops;
import org.fugacity.pipeline.plan.Demand;
import org.fugacity.pipeline.plan.Plan;
import org.fugacity.pipeline.plan.Planner;
import org.fugacity.pipeline.plan.WorkerShare;
import org.fugacity.pipeline.store.Effort;
import org.fugacity.pipeline.store.ReadRecord;
import org.fugacity.pipeline.store.Segment;
import org.fugacity.pipeline.store.StoredUnit;
import org.fugacity.pipeline.study.Study;
import org.fugacity.pipeline.toys.ToyConfiguration;
import org.fugacity.pipeline.toys.ToyPlugin;
import org.fugacity.pipeline.toys.World;
import org.fugacity.reduction.TaylorPlugin;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScaleTest {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    private static final String[] CAMPAIGN = {"estimator.sources=100", "analyses=[probe]"};

    @TempDir
    Path folder;

    /** What the run's thread has used by the time the analyses start, and what is then alive. */
    private record Usage(double seconds, long allocated, long live) {}

    /** Configurations that fail if they are read. */
    private World unreadable(int configurations) {
        var world = new World(folder.resolve(Integer.toString(configurations)), 0);
        IntStream.range(0, configurations)
                .forEach(number -> world.files.add(new ToyConfiguration("c" + number, number, 0, true)));
        return world;
    }

    @Test
    void planOfAHundredThousandConfigurationsReadsNoneOfThem() {
        Study study = Studies.open(unreadable(100_000), "estimator.sources=500");
        Plan plan = new Planner(study).plan();
        assertEquals(6_400_000, plan.missing());
        assertEquals(
                plan.missing(),
                IntStream.rangeClosed(1, 3)
                        .mapToLong(index -> WorkerShare.ofShard(new Share.Shard(index, 3), plan, study)
                                .missing())
                        .sum());
    }

    @Test
    @Tag("long")
    void reductionGrowsNoFasterThanTheConfigurations() throws InterruptedException {
        reduce(300);
        Usage small = reduce(1_000);
        Usage large = reduce(10_000);
        System.out.println("1,000 configurations: " + small + "\n10,000 configurations: " + large);
        assertTrue(large.allocated < 11 * small.allocated);
        assertTrue(large.live - small.live < 9_000L * 500, "a configuration keeps under 500 bytes");
    }

    private Usage reduce(int configurations) throws InterruptedException {
        World world = unreadable(configurations);
        fill(world);
        var usage = new AtomicReference<Usage>();
        world.install(Slot.REDUCTION, "taylor", "2", new TaylorPlugin());
        world.install(
                Slot.ANALYSIS,
                "probe",
                "1",
                new ToyPlugin<NoSettings, Analysis>(NoSettings.class, settings -> new Analysis() {
                    @Override
                    public Optional<String> obstacle(List<Outlook> ensembles) {
                        return Optional.empty();
                    }

                    @Override
                    public void run(AnalysisContext context) {
                        usage.set(new Usage(
                                1e-9 * THREADS.getCurrentThreadCpuTime(),
                                THREADS.getCurrentThreadAllocatedBytes(),
                                liveBytes()));
                    }
                }));
        assertEquals(14L * configurations, world.run(CAMPAIGN).reused());
        return usage.get();
    }

    /** The serial collector leaves dead objects in place but in every fourth collection. */
    private static long liveBytes() {
        long least = Long.MAX_VALUE;
        for (int i = 0; i < 4; i++) {
            System.gc();
            least = Math.min(
                    least,
                    ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed());
        }
        return least;
    }

    /** Stores made-up samples for every unit. Their mean is zero, as that of the odd orders must be. */
    private static void fill(World world) {
        Study study = Studies.open(world, CAMPAIGN[0]);
        Demand demand = Demand.first(study.ensembles().get(0));
        var random = new SplittableRandom(1);
        int length = Observable.count(6);
        for (Configuration configuration : world.files) {
            List<StoredUnit> units = demand.units().stream()
                    .map(unit -> new StoredUnit(
                            unit,
                            1e-6,
                            new Effort("cg", "1", "vector", 112, 700, 1e-7, 1, 1),
                            new Traces(
                                    6,
                                    new double[length],
                                    Stream.generate(() -> random.doubles(length, -0.5, 0.5)
                                                    .toArray())
                                            .limit(HalfField.SOURCES)
                                            .toList())))
                    .toList();
            var sighting =
                    new ReadRecord(configuration.fingerprint(), 0, new GaugeLoops(random.nextDouble(), 0, 0, 0, 0));
            study.store()
                    .add(
                            HexFormat.of().toHexDigits(random.nextLong()).repeat(2),
                            Segment.of(List.of(sighting), units, false));
        }
    }
}
