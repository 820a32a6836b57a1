package org.fugacity.pipeline.toys;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fugacity.api.Cell;
import org.fugacity.api.Glob;
import org.fugacity.api.NoSettings;
import org.fugacity.api.Notices;
import org.fugacity.api.Plugin;
import org.fugacity.api.Require;
import org.fugacity.api.Setting;
import org.fugacity.api.Table;
import org.fugacity.api.analysis.Analysis;
import org.fugacity.api.analysis.AnalysisContext;
import org.fugacity.api.ensemble.Masses;
import org.fugacity.api.ensemble.Parameters;
import org.fugacity.api.ensemble.Scale;
import org.fugacity.api.ensemble.Trajectory;
import org.fugacity.api.ensemble.ZeroMu;
import org.fugacity.api.quark.Dirac;
import org.fugacity.api.quark.Footprint;
import org.fugacity.api.quark.HalfField;
import org.fugacity.api.quark.Inverter;
import org.fugacity.api.quark.Kernels;
import org.fugacity.api.quark.LowModes;
import org.fugacity.api.quark.Operator;
import org.fugacity.api.quark.QuarkLinks;
import org.fugacity.api.quark.Solver;
import org.fugacity.api.quark.Workload;
import org.fugacity.api.run.Run;
import org.fugacity.api.run.RunListener;
import org.fugacity.api.run.RunRequest;
import org.fugacity.api.run.RunStatus;
import org.fugacity.api.run.Slot;
import org.fugacity.api.source.Configuration;
import org.fugacity.api.source.GaugeSupply;
import org.fugacity.api.source.Source;
import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Team;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Origin;
import org.fugacity.numerics.Uncertain;
import org.fugacity.pipeline.plugins.Installed;
import org.fugacity.pipeline.plugins.Registry;
import org.fugacity.pipeline.results.Csv;
import org.fugacity.pipeline.run.Host;
import org.fugacity.pipeline.run.LocalExecutor;
import org.fugacity.pipeline.run.PipelineRun;
import org.fugacity.pipeline.store.Disk;
import org.fugacity.pipeline.study.Machine;
import org.osgi.framework.Version;

/** An installation of toy plug-ins that know no physics, and a folder to run pipelines in. */
public final class World {
    public static final Lattice LATTICE = new Lattice(4, 4, 4, 4);
    public static final String PIPELINE = """
            ensembles:
              - name: a
                masses: {light: 0.01, heavy: 0.1}
                u0: 0.86
                source: {use: files}
            analyses: []
            """;
    /** Solves M x = b for quarks that do not hop. */
    public static final Inverter DIVIDE = (matrix, b, x) -> {
        x.even().set(HalfField.all(1 / matrix.mass()), b.even());
        x.odd().clear();
        return 3;
    };

    public final Registry registry = new Registry();
    public final List<Configuration> files = new ArrayList<>();
    public final List<String> generated = new CopyOnWriteArrayList<>();
    public final List<String> warnings = new CopyOnWriteArrayList<>();
    public final List<String> notes = new CopyOnWriteArrayList<>();
    public final List<RunStatus> statuses = new CopyOnWriteArrayList<>();
    public final Path folder;
    public Machine machine = new Machine(2, 1L << 30);
    /** What the default solver does. */
    public volatile Inverter inverter = DIVIDE;
    /** The bytes that it takes for a configuration. */
    public volatile ToLongFunction<Workload> solverMemory = workload -> 0;
    /** Told of the team of each of the solver's preparations. */
    public volatile Consumer<Team> onPrepare = team -> {};

    public volatile Runnable onSmear = () -> {};

    /** A solver's settings. */
    public record Solving(
            @Setting(value = "the target", orElse = "1e-6") double residual,
            @Setting(value = "the most", orElse = "100") int maxIterations) {
        public Solving {
            Require.positive("residual", residual);
        }
    }

    record Finding(
            @Setting("where") Optional<List<Glob>> path,

            @Setting(value = "the extents", orElse = "[4, 4, 4, 4]")
            Lattice dims) {}

    record Values(
            @Setting("p") Uncertain pressure,
            @Setting(value = "I", orElse = "0") Uncertain interaction) {}

    record Grid(
            @Setting(value = "mu/T", orElse = "[0, 1]") List<Double> muLight,
            @Setting("one more file") Optional<String> file) {}

    /** A trajectory's settings. */
    public record TrajectoryFile(@Setting("the table") Path file) {}

    private record Found(Lattice lattice, List<Configuration> configurations) implements GaugeSupply {}

    public World(Path folder, int configurations) {
        this.folder = folder;
        IntStream.rangeClosed(1, configurations)
                .forEach(number -> files.add(new ToyConfiguration("c" + number, number, 0, false)));
        installKernels("vector", 0, new ToyKernels(List.of()));
        install(
                Slot.SOURCE,
                "files",
                "1",
                new ToyPlugin<Finding, Source>(
                        Finding.class, settings -> context -> new Found(settings.dims, List.copyOf(files))));
        install(
                Slot.SOURCE,
                "chain",
                "1",
                new ToyPlugin<ToyGenerator.Settings, Source>(
                        ToyGenerator.Settings.class,
                        settings -> context -> new ToyGenerator(settings, context, generated)));
        installOperator("thin v1");
        install(
                Slot.ESTIMATOR,
                "stochastic",
                "1",
                new ToyPlugin<>(
                        ToyEstimator.Settings.class,
                        settings -> new ToyEstimator("toy " + settings.noise(), settings)));
        installSolver("deflated", "1", (matrix, b, x) -> inverter.solve(matrix, b, x));
        install(Slot.REDUCTION, "taylor", "1", new ToyPlugin<>(NoSettings.class, settings -> new ToyReduction()));
        install(Slot.EXECUTOR, "local", "1", new LocalExecutor());
        install(Slot.ZERO_MU, "values", "1", new ToyPlugin<>(Values.class, ToyZeroMu::new));
        install(Slot.ANALYSIS, "eos", "1", new ToyPlugin<>(Grid.class, ToyAnalysis::new));
        install(
                Slot.TRAJECTORY,
                "polynomial",
                "1",
                new ToyPlugin<>(TrajectoryFile.class, settings -> new ToyTrajectory()));
    }

    private void installKernels(String name, int ranking, Kernels kernels) {
        registry.add(new Installed(
                Kernels.class,
                name,
                new Installed.Origin("toys", 1, Version.emptyVersion, ranking),
                () -> Optional.of(kernels)));
    }

    /** Both estimators, with definitions that begin with their names. Without schur, the default is stochastic. */
    public void installSchur() {
        install(
                Slot.ESTIMATOR,
                "stochastic",
                "2",
                new ToyPlugin<>(ToyEstimator.Settings.class, settings -> new ToyEstimator("stochastic 1", settings)));
        install(
                Slot.ESTIMATOR,
                "schur",
                "1",
                new ToyPlugin<>(
                        ToyEstimator.SchurSettings.class,
                        settings -> new ToyEstimator(
                                "schur 1",
                                new ToyEstimator.Settings(settings.sources(), ToyEstimator.Noise.Z4, 1024))));
    }

    public void installDevice(ToyDevice device) {
        installKernels(Kernels.OPENCL, -10, new ToyKernels(List.of(device)));
    }

    public Installed install(Slot slot, String name, String version, Plugin<?, ?> plugin) {
        var installed = new Installed(
                slot.service(),
                name,
                new Installed.Origin("toys", 1, new Version(version), 0),
                () -> Optional.of(plugin));
        registry.add(installed);
        return installed;
    }

    public void uninstall(Slot slot, String name) {
        registry.remove(registry.find(slot.service(), name).orElseThrow());
    }

    public void installOperator(String definition) {
        install(
                Slot.OPERATOR,
                "asqtad",
                "1",
                new ToyPlugin<>(NoSettings.class, settings -> new ToyOperator(definition, () -> onSmear.run())));
    }

    public void installSolver(String name, String version, Inverter solving) {
        install(Slot.SOLVER, name, version, new ToyPlugin<Solving, Solver>(Solving.class, settings -> new Solver() {
            @Override
            public double residual() {
                return settings.residual;
            }

            @Override
            public Footprint footprint(Workload workload) {
                return new Footprint(solverMemory.applyAsLong(workload), 0);
            }

            @Override
            public Inverter prepare(Dirac dirac, Workload workload, Optional<LowModes> lowModes, Team team) {
                onPrepare.accept(team);
                return solving;
            }
        }));
    }

    public RunRequest request(String pipeline, String... overrides) {
        Path file = folder.resolve("study.yaml");
        Disk.publish(file, false, out -> out.write(pipeline.getBytes(StandardCharsets.UTF_8)));
        return RunRequest.of(file).withOut(out()).withOverrides(List.of(overrides));
    }

    public RunListener listener() {
        return new RunListener() {
            @Override
            public void progress(RunStatus status) {
                statuses.add(status);
            }

            @Override
            public void warn(String message) {
                warnings.add(message);
            }

            @Override
            public void note(String message) {
                notes.add(message);
            }
        };
    }

    public Run start(RunRequest request) {
        return PipelineRun.start(
                request,
                listener(),
                new Host(
                        registry,
                        machine,
                        () -> new TreeMap<>(Map.of("fugacity", "1.2.3", "jvm", "a JVM", "toys", "1"))));
    }

    /** Runs the plain pipeline to its end. */
    public RunStatus run(String... overrides) throws InterruptedException {
        return start(request(PIPELINE, overrides)).await();
    }

    public Path out() {
        return folder.resolve("out");
    }

    public Table table(String name) {
        return Csv.read(out(), name);
    }

    public List<String> column(String table, String column) {
        return column(table(table), column);
    }

    public static List<String> column(Table table, String column) {
        return IntStream.range(0, table.rows().size())
                .mapToObj(row -> table.cell(row, column).toString())
                .toList();
    }

    /** The bytes of the tables that must not depend on how the work was done. */
    public String numbers() {
        return Stream.of("ensembles", "gauge", "traces", "coefficients", "replicas")
                .map(name -> text(out().resolve(name + ".csv")))
                .collect(Collectors.joining());
    }

    /** The numbers of one undisturbed run of the plain pipeline, on one thread, in a folder of its own. */
    public String undisturbed(String... overrides) throws InterruptedException {
        var other = new World(folder.resolve("undisturbed"), 0);
        other.files.addAll(files);
        other.machine = new Machine(1, machine.heap());
        other.run(overrides);
        return other.numbers();
    }

    public List<Path> segments() {
        return Disk.list(out().resolve("store/v1")).stream()
                .flatMap(subfolder -> Disk.list(subfolder).stream())
                .toList();
    }

    public static String text(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static void assertMentions(String text, String... parts) {
        for (String part : parts) {
            assertTrue(text.contains(part), () -> "'" + part + "' is not in: " + text);
        }
    }

    private record ToyOperator(String definition, Runnable onSmear) implements Operator {
        @Override
        public boolean dependsOnU0() {
            return true;
        }

        @Override
        public Optional<String> defaultGaugeAction() {
            return Optional.empty();
        }

        @Override
        public QuarkLinks links(GaugeField gauge, double u0, Team team) {
            onSmear.run();
            return new QuarkLinks(new QuarkLinks.Hops(gauge, gauge), Optional.empty());
        }
    }

    /** b_00 counts the ensembles that came together, in hundreds if they have partners. */
    private record ToyZeroMu(World.Values settings) implements ZeroMu {
        @Override
        public void check(String ensemble, Parameters parameters) {}

        @Override
        public List<ZeroMu.Values> evaluate(List<Point> points, Notices notices) {
            return points.stream()
                    .map(point -> new ZeroMu.Values(
                            Estimate.given(settings.pressure, Origin.input("given pressure")),
                            Estimate.exact(points.size() * (point.partner().isPresent() ? 100 : 1))))
                    .toList();
        }
    }

    private record ToyAnalysis(Grid grid) implements Analysis {
        @Override
        public Optional<String> obstacle(List<Outlook> ensembles) {
            return ensembles.stream().allMatch(Outlook::zeroMu) ? Optional.empty() : Optional.of("it needs zero-mu.");
        }

        @Override
        public void run(AnalysisContext context) {
            context.publish(
                    "",
                    new Table(
                            List.of("mu_light"),
                            grid.muLight.stream()
                                    .map(mu -> List.of(Cell.of(mu)))
                                    .toList()));
            grid.file.ifPresent(path -> context.publishFile(path, new byte[1]));
        }
    }

    private record ToyTrajectory() implements Trajectory {
        @Override
        public Parameters at(double beta) {
            return new Parameters(
                    OptionalDouble.of(beta),
                    Optional.of(new Masses(0.02, 0.2)),
                    OptionalDouble.of(0.8),
                    false,
                    OptionalDouble.empty(),
                    OptionalDouble.of(0.25),
                    Optional.empty());
        }

        @Override
        public Scale scale(double beta) {
            return Scale.UNKNOWN;
        }

        @Override
        public Table describe(List<Double> betas, Notices notices) {
            return new Table(
                    List.of("beta"),
                    betas.stream().map(beta -> List.of(Cell.of(beta))).toList());
        }
    }
}
