package org.fugacity.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.fugacity.api.Notices;
import org.fugacity.api.ensemble.Observable;
import org.fugacity.api.ensemble.Traces;
import org.fugacity.generation.stream.HistoryRow;
import org.fugacity.generation.stream.MadeUpStream;
import org.fugacity.lattice.GaugeLoops;
import org.fugacity.lattice.Lattice;
import org.fugacity.pipeline.store.Fingerprint;
import org.fugacity.pipeline.store.MadeUpPacks;
import org.fugacity.pipeline.store.ReadRecord;
import org.fugacity.pipeline.store.Segment;
import org.fugacity.pipeline.store.Store;
import org.fugacity.pipeline.store.StoredUnit;

/**
 * The time from many configurations to their tables and report, at order 6 and in a small heap. The case {@code store}
 * is a finished campaign without gauge files: a short real run, whose streams and store are lengthened with made-up
 * numbers. The case {@code samples} is a made-up table. The even traces and the loops share a mode with tau_int = 2.
 *
 * <p>The arguments are the launcher, a folder, the case, and numbers of configurations. The property
 * {@code estimator} replaces that of the store, and {@code keep} leaves the data on the disk.
 */
public final class ScaleBenchmark {
    private static final Lattice LATTICE = new Lattice(4, 4, 4, 4);
    private static final int ORDER = 6;
    private static final int STREAMS = 2;
    private static final int WARM_UP = 4;
    private static final int SOURCES_IN_A_TABLE = 8;
    private static final double CORRELATION = 0.6;
    private static final String PIPELINE = """
            order: 6
            estimator: %s
            ensembles:
              - name: e
                beta: 6.175
                u0: 0.8374
                masses: {light: 0.1, heavy: 0.2}
                temperature: 183
                slopes: {beta: -0.6, light: 0.12, heavy: 0.24, u0: -0.04}
                source: {dims: [4, 4, 4, 4], %s}
            """;

    private final Path launcher;
    private final Path folder;
    private final Path out;
    private final SplittableRandom random = new SplittableRandom(1);
    private double mode;

    private ScaleBenchmark(Path launcher, Path folder) throws IOException {
        this.launcher = launcher;
        this.folder = Files.createDirectory(folder);
        this.out = folder.resolve("out");
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        for (String count : List.of(arguments).subList(3, arguments.length)) {
            Path folder = Files.createDirectories(Path.of(arguments[1])).resolve(arguments[2] + "-" + count);
            var benchmark = new ScaleBenchmark(Path.of(arguments[0]), folder.toAbsolutePath());
            System.out.println(count + " configurations: "
                    + switch (arguments[2]) {
                        case "store" -> benchmark.store(Integer.parseInt(count));
                        case "samples" -> benchmark.samples(Integer.parseInt(count));
                        default -> throw new IllegalArgumentException("the cases are store and samples");
                    });
            if (System.getProperty("keep") == null) {
                for (Path file :
                        files(folder).stream().sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }

    private String store(int count) throws IOException, InterruptedException {
        String source =
                "use: rhmc, streams: %d, warm-up: %d, every: 1, keep: 0, trajectories: ".formatted(STREAMS, WARM_UP);
        run(source + 1, "512m");
        Path streams =
                first(out.resolve("ensembles"), ".checkpoint").toAbsolutePath().resolveSibling("");
        try (var store = new Store(out, Notices.UNHEARD);
                var packs = new MadeUpPacks(out)) {
            store.refresh();
            Segment real = store.read(store.hashes().findFirst().orElseThrow());
            for (int number = 1; number <= STREAMS; number++) {
                String stream = "stream-" + number;
                String place = streams.getFileName() + "/configurations/" + stream + ".";
                MadeUpStream.lengthen(
                        streams,
                        stream,
                        LATTICE,
                        WARM_UP + count / STREAMS,
                        (trajectory, last) -> add(packs, real, place + trajectory, last));
            }
        }
        String time = run(source + count / STREAMS, "512m");
        List<Path> stored = files(out.resolve("store"));
        double bytes = stored.stream().mapToLong(file -> file.toFile().length()).sum();
        return String.format(Locale.ROOT, "%s; %d files and folders, %.2f GB", time, stored.size(), bytes / 1e9);
    }

    /** Stores a configuration, and returns its row of the history. */
    private HistoryRow add(MadeUpPacks packs, Segment real, String place, HistoryRow last) {
        GaugeLoops loops = nextLoops(real.loops().orElseThrow().plaquette());
        var fingerprint = new Fingerprint(place, Optional.empty(), OptionalDouble.of(loops.plaquette()));
        List<StoredUnit> units = real.units().values().stream()
                .map(unit -> new StoredUnit(unit.unit(), unit.target(), unit.effort(), like(unit.traces())))
                .toList();
        packs.add(
                HexFormat.of().toHexDigits(random.nextLong()) + HexFormat.of().toHexDigits(random.nextLong()),
                Segment.of(List.of(new ReadRecord(fingerprint.text(), 0, loops)), units, false));
        double deltaH = 0.02 + 0.2 * random.nextGaussian();
        return new HistoryRow(last.steps(), last.u0(), true, deltaH, loops, trace(0), trace(0), true, last.seconds());
    }

    private GaugeLoops nextLoops(double plaquette) {
        mode = CORRELATION * mode + Math.sqrt(1 - CORRELATION * CORRELATION) * random.nextGaussian();
        double step = 0.008 * mode;
        return new GaugeLoops(plaquette + step, 0.3 + step, 0.3 + step, 0.2 + step, 0.01 * random.nextGaussian());
    }

    /** With as many samples, each of the same traces. */
    private Traces like(Traces real) {
        var samples = new ArrayList<double[]>();
        for (int source = 0; source < real.size(); source++) {
            double[] sample = real.sample(source);
            for (int index = 0; index < sample.length; index++) {
                sample[index] = Double.isNaN(sample[index]) ? Double.NaN : trace((index + 1) / 3);
            }
            samples.add(sample);
        }
        return new Traces(ORDER, new double[Observable.count(ORDER)], samples);
    }

    private double trace(int order) {
        return (order % 2 == 0 ? 100 + 3 * mode : 0) + 3 * random.nextGaussian();
    }

    private String samples(int count) throws IOException, InterruptedException {
        try (Writer table = Files.newBufferedWriter(folder.resolve("samples.csv"))) {
            table.write("configuration,flavour,observable,order,source,value\n");
            for (int name = 1; name <= count; name++) {
                GaugeLoops loops = nextLoops(0.5);
                table.write(name + ",,plaquette,,exact," + loops.plaquette() + "\n");
                table.write(name + ",,rectangle,,exact," + loops.rectangle() + "\n");
                table.write(name + ",,parallelogram,,exact," + loops.parallelogram() + "\n");
                for (String flavour : List.of("light", "heavy")) {
                    writeSamples(table, name + "," + flavour + ",");
                }
            }
        }
        return run("use: samples, path: samples.csv", "256m");
    }

    private void writeSamples(Writer table, String start) throws IOException {
        for (Observable observable : Observable.values()) {
            for (int n = observable.lowestOrder(); n <= ORDER; n++) {
                String trace = start + observable + "," + n + ",";
                for (int source = 0; source < SOURCES_IN_A_TABLE; source++) {
                    table.write(trace + source + "," + (long) (1e6 * trace(n)) + "e-6\n");
                }
            }
        }
    }

    private String run(String source, String heap) throws IOException, InterruptedException {
        String estimator = System.getProperty("estimator", "{use: stochastic, sources: 16}");
        Path pipeline = Files.writeString(folder.resolve("pipeline.yaml"), PIPELINE.formatted(estimator, source));
        Path log = folder.resolve("log");
        var command =
                new ProcessBuilder(launcher.toString(), "run", pipeline.toString(), "--threads=1", "--out=" + out);
        command.environment().merge("JAVA_OPTS", "-Xmx" + heap, (given, own) -> given + " " + own);
        long start = System.nanoTime();
        Process process =
                command.redirectErrorStream(true).redirectOutput(log.toFile()).start();
        double used = 0;
        while (!process.waitFor(100, TimeUnit.MILLISECONDS)) {
            used = process.info()
                    .totalCpuDuration()
                    .map(time -> time.toMillis() * 1e-3)
                    .orElse(used);
        }
        if (process.exitValue() != 0) {
            throw new IOException("the run failed; see " + log);
        }
        return String.format(
                Locale.ROOT,
                "%.0f s, and %.0f s of the processor, in %s",
                1e-9 * (System.nanoTime() - start),
                used,
                heap);
    }

    private static Path first(Path folder, String ending) throws IOException {
        return files(folder).stream()
                .filter(file -> file.toString().endsWith(ending))
                .findFirst()
                .orElseThrow();
    }

    private static List<Path> files(Path folder) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.toList();
        }
    }
}
