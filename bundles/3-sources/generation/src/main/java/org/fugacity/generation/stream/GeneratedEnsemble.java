package org.fugacity.generation.stream;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fugacity.api.Count;
import org.fugacity.api.InputException;
import org.fugacity.api.LazyList;
import org.fugacity.api.Notices;
import org.fugacity.api.Require;
import org.fugacity.api.RunException;
import org.fugacity.api.Table;
import org.fugacity.api.ensemble.Parameters;
import org.fugacity.api.ensemble.StreamHistory;
import org.fugacity.api.gauge.GaugeFiles;
import org.fugacity.api.gauge.ReadOptions;
import org.fugacity.api.gauge.WriteOptions;
import org.fugacity.api.source.Configuration;
import org.fugacity.api.source.Generator;
import org.fugacity.api.source.SourceContext;
import org.fugacity.api.source.StreamHealth;
import org.fugacity.generation.dynamics.Couplings;
import org.fugacity.generation.dynamics.Numerics;
import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Su3;
import org.fugacity.lattice.Team;
import org.fugacity.links.kernels.KernelChoice;

/** An ensemble of generated streams, after a stream that tunes u0 if it is to be tuned. All state is in the folder. */
public final class GeneratedEnsemble implements Generator {
    private static final String TUNING = "u0";

    private final Algorithm algorithm;
    private final StreamSettings settings;
    private final SourceContext context;
    private final GaugeFiles files;
    private final Physics physics;
    private final FolderChoice choice;
    private final Map<Checkpoint, Ledger> ledgers = new ConcurrentHashMap<>();
    private final Set<Path> created = ConcurrentHashMap.newKeySet();
    private final AtomicReference<Double> sampledCost = new AtomicReference<>(Double.NaN);
    private volatile EnsembleFolder folder;

    /** Makes the checks that come before any work, and writes nothing. */
    public GeneratedEnsemble(Algorithm algorithm, SourceContext context, GaugeFiles files) {
        this.algorithm = algorithm;
        settings = algorithm.stream();
        this.context = context;
        this.files = files;
        physics = Physics.of(context);
        Definition definition = Definition.EMPTY
                .with("use", algorithm.name())
                .with("precision", settings.precision())
                .with(algorithm.stated())
                .with(physics.definition())
                .with("dims", settings.dims().toString())
                .with(EnsembleFolder.WARM_UP, settings.warmUp())
                .with(EnsembleFolder.EVERY, settings.firstSpacing())
                .with(
                        "start",
                        settings.startFile()
                                .map(file -> read(file).hash())
                                .orElse(settings.start().name().toLowerCase(Locale.ROOT)));
        Definition tuning = isTuned() ? settings.tuning().definition() : Definition.EMPTY;
        long size = (long) settings.streams() * settings.trajectories();
        choice = new FolderChoice(context, physics, algorithm, definition.with(tuning), size);
        folder = choice.own();
    }

    @Override
    public void findEarlierWork(List<Generator> all) {
        folder = choice.among(all.stream()
                .filter(GeneratedEnsemble.class::isInstance)
                .map(other -> ((GeneratedEnsemble) other).choice)
                .toList());
        String subject = "ensemble " + context.ensemble();
        Notices notices = context.notices();
        if (!folder.exists()) {
            choice.whyNew()
                    .ifPresent(why -> notices.note(subject + " needs new configurations: " + why + ". They are kept."));
        } else if (!folder.firstName().equals(choice.name())) {
            notices.note(subject + " goes on with the streams in " + folder.path() + ", made under an earlier name.");
        }
        if (pending().isEmpty()) {
            return;
        }
        List<String> kept = choice.keptSettings(folder);
        if (!kept.isEmpty()) {
            notices.note(subject + " keeps the settings that its streams began with: " + String.join(", ", kept) + ".");
        }
        if (KernelChoice.obstacle().isPresent()) {
            notices.warn("Generation uses its scalar kernels, which are about ten times slower: "
                    + KernelChoice.obstacle().get() + ".");
        } else if (folder.hasScalarKernels() != choice.wantsScalarKernels()) {
            notices.note(subject + " keeps the " + (folder.hasScalarKernels() ? "scalar" : "vector")
                    + " kernels that its streams began with. To make them afresh, delete " + folder.path() + ".");
        }
    }

    @Override
    public void claimWork() {
        folder.passTo(choice.name());
    }

    private GaugeField read(Path file) {
        GaugeField links = files.read(file, ReadOptions.STRICT, Team.SERIAL).field();
        if (IntStream.range(0, 4)
                .anyMatch(mu -> lattice().extent(mu) % links.lattice().extent(mu) != 0)) {
            throw new InputException(
                    file,
                    "is " + links.lattice() + ", but the stream is " + settings.dims(),
                    "Give a file whose extents divide those of dims, or change dims.");
        }
        // The molecular dynamics ends on links that are unitary to double precision, and must begin on such.
        for (int mu = 0; mu < 4; mu++) {
            for (int at = 0; at < links.links(mu).length; at += Su3.REALS) {
                Su3.reunitarise(links.links(mu), at);
            }
        }
        return links.tiled(lattice());
    }

    private boolean isTuned() {
        return context.parameters().tuneU0();
    }

    private MarkovChain tuning() {
        int count = settings.tuning().trajectories();
        return chain(
                TUNING,
                settings.tuning().dims(),
                count / 2,
                count,
                history -> physics.at(U0Tuning.next(physics.u0(), history)));
    }

    private Production production(String name) {
        double u0 = isTuned() ? parameters().u0().orElse(physics.u0()) : physics.u0();
        MarkovChain chain =
                chain(name, lattice(), folder.warmUp(), warmUp() + trajectories(), history -> physics.at(u0));
        return new Production(chain, ledger(chain), settings, spacing());
    }

    private Ledger ledger(MarkovChain chain) {
        return ledgers.computeIfAbsent(chain.checkpoint(), checkpoint -> new Ledger(folder, checkpoint, files));
    }

    private MarkovChain chain(
            String name, Lattice lattice, int warmUp, int total, Function<List<HistoryRow>, Couplings> couplings) {
        return new MarkovChain(
                name,
                folder.checkpoint(name),
                lattice,
                method(),
                warmUp,
                total,
                folder.seed().derive(name),
                couplings);
    }

    private Method method() {
        Definition definition = folder.definition();
        double length = definition.number(Algorithm.LENGTH);
        return new Method(
                algorithm, definition, new Numerics(physics.chain(), kernels(), length, settings.maxIterations()));
    }

    private KernelChoice kernels() {
        return folder.hasScalarKernels() || KernelChoice.obstacle().isPresent()
                ? KernelChoice.SCALAR
                : settings.precision() == 32 ? KernelChoice.SINGLE : KernelChoice.DOUBLE;
    }

    private Stream<Production> productions() {
        return streams().stream().map(this::production);
    }

    /** With that of the tuning first. */
    private List<MarkovChain> chains() {
        return Stream.concat(
                        isTuned() ? Stream.of(tuning()) : Stream.empty(),
                        productions().map(Production::chain))
                .toList();
    }

    @Override
    public Path folder() {
        return folder.path();
    }

    @Override
    public List<String> streams() {
        return IntStream.rangeClosed(1, settings.streams())
                .mapToObj(k -> "stream-" + k)
                .toList();
    }

    @Override
    public Lattice lattice() {
        return settings.dims();
    }

    @Override
    public Parameters parameters() {
        if (!isTuned() || tuning().remaining() > 0) {
            return context.parameters();
        }
        return context.parameters().withU0(U0Tuning.result(tuning().history()));
    }

    @Override
    public List<Step> pending() {
        return parameters().tuneU0()
                ? List.of(new Step(TUNING, tuning().remaining(), 0, tuning().total()))
                : productions()
                        .map(Production::step)
                        .filter(step -> step.trajectories() > 0)
                        .toList();
    }

    private void create() {
        if (!created.contains(folder.path())) {
            folder.create();
            claimWork();
            created.add(folder.path());
        }
    }

    @Override
    public void advance(String step, Team team, Progress progress) {
        create();
        if (step.equals(TUNING)) {
            tuning().advance(() -> GaugeField.unit(settings.tuning().dims()), team, (links, number) -> false, progress);
            return;
        }
        if (parameters().tuneU0() || !streams().contains(step)) {
            throw new IllegalArgumentException("no step " + step + " can run now");
        }
        Production stream = production(step);
        if (isTuned() && stream.chain().checkpoint().trajectories() == 0) {
            settings.tuning().requireSettled(tuning().history());
        }
        WriteOptions options = WriteOptions.of("milc", physics.info(parameters()));
        stream.advance(
                () -> settings.startFile()
                        .map(this::read)
                        .orElseGet(() -> settings.start()
                                .links(lattice(), stream.chain().seed().derive("start"))),
                (file, links) -> files.write(file, links, options, team),
                team,
                progress);
    }

    @Override
    public List<Configuration> saved(String step) {
        return step.equals(TUNING) ? List.of() : production(step).saved();
    }

    @Override
    public boolean removesFiles() {
        return settings.keep() != 1;
    }

    @Override
    public boolean isKept(Configuration configuration) {
        return !(configuration instanceof SavedConfiguration saved)
                || (settings.keep() > 0 && saved.ordinal() % settings.keep() == 0);
    }

    @Override
    public void release(Configuration configuration) {
        if (!isKept(configuration)) {
            ((SavedConfiguration) configuration).delete();
        }
    }

    @Override
    public int warmUp() {
        return settings.warmUp();
    }

    @Override
    public Count skip() {
        return settings.skip();
    }

    @Override
    public int trajectories() {
        int asked = warmUp() + askedTrajectories();
        int end = folder.extension()
                .map(extension -> extension.asked() == asked ? extension.end() : Math.max(asked, extension.end()))
                .orElse(asked);
        return end - warmUp();
    }

    @Override
    public int askedTrajectories() {
        return settings.trajectories();
    }

    @Override
    public Count every() {
        return settings.every();
    }

    @Override
    public int spacing() {
        return folder.extension()
                .filter(extension -> every().isAuto())
                .map(EnsembleFolder.Extension::spacing)
                .orElse(settings.firstSpacing());
    }

    @Override
    public void extend(int trajectories, int spacing) {
        Require.within("trajectories", trajectories, 0, 9e8);
        Require.within("every", spacing, 1, 1e6);
        create();
        int end = streams().stream()
                .mapToInt(stream -> folder.checkpoint(stream).trajectories())
                .reduce(warmUp() + trajectories, Math::max);
        folder.extend(new EnsembleFolder.Extension(end, spacing, warmUp() + askedTrajectories()));
    }

    @Override
    public List<Configuration> configurations() {
        return LazyList.concat(
                productions().map(stream -> stream.counted(subject(stream))).toList());
    }

    private String subject(Production stream) {
        return stream.chain().name() + " of ensemble " + context.ensemble();
    }

    @Override
    public int plannedConfigurations() {
        return (int) Math.min(
                Integer.MAX_VALUE, productions().mapToLong(Production::planned).sum());
    }

    @Override
    public long memory() {
        long own = StreamMemory.bytes(lattice(), physics.chain(), kernels());
        return parameters().tuneU0()
                ? Math.max(own, StreamMemory.bytes(settings.tuning().dims(), physics.chain(), kernels()))
                : own;
    }

    @Override
    public double estimateSeconds() {
        return chains().stream()
                .filter(chain -> chain.remaining() > 0)
                .mapToDouble(chain -> chain.remaining() * secondsPerTrajectory(chain))
                .sum();
    }

    /** A gauge file has four links a site in single precision, and a checkpoint in double. */
    @Override
    public Storage storage(double trajectories, double configurations) {
        long gauge = 4L * Su3.REALS * Float.BYTES * lattice().volume();
        double kept = settings.keep() == 0 ? 0 : configurations / settings.keep();
        long unbegun = streams().stream()
                .filter(stream -> folder.checkpoint(stream).trajectories() == 0)
                .count();
        return new Storage((kept + 2 * unbegun) * gauge + trajectories * HistoryRow.BYTES, 2 * (kept + unbegun), gauge);
    }

    @Override
    public double secondsPerTrajectory() {
        return secondsPerTrajectory(production(streams().get(0)).chain());
    }

    private double secondsPerTrajectory(MarkovChain chain) {
        int steps = method().steps(chain.lattice(), chain.warmUp(), chain.history());
        return steps
                * chain.checkpoint()
                        .history()
                        .secondsPerStep()
                        .orElseGet(() -> chain.lattice().volume() * sampledCost());
    }

    /** The core-seconds of one step on one site. */
    private double sampledCost() {
        try {
            return sampledCost.updateAndGet(known -> known.isNaN()
                    ? CostSample.secondsPerStepAndSite(method(), lattice(), physics.at(physics.u0()))
                    : known);
        } catch (RunException e) {
            throw new RunException(
                    "a trial trajectory of ensemble " + context.ensemble() + " failed: " + e.problem(), e.remedy(), e);
        }
    }

    @Override
    public double coreSeconds() {
        return chains().stream()
                .mapToDouble(chain -> ledger(chain).coreSeconds(() -> secondsPerTrajectory(chain)))
                .sum();
    }

    @Override
    public List<StreamHealth> health() {
        return productions()
                .map(stream -> stream.diagnosis().health(stream.chain().name()))
                .toList();
    }

    @Override
    public List<String> doubts() {
        return Stream.concat(
                        algorithm.doubts(folder.definition(), physics.masses()).stream()
                                .map(doubt -> "ensemble " + context.ensemble() + " " + doubt),
                        productions()
                                .flatMap(stream -> stream.diagnosis().warnings().stream()
                                        .map(warning -> subject(stream) + " " + warning)))
                .toList();
    }

    @Override
    public List<StreamHistory> streamHistories(List<Configuration> reduced) {
        return DenseHistories.at(reduced, productions().toList());
    }

    @Override
    public Table history() {
        var parts = Stream.concat(
                isTuned() ? Stream.of(tuning().cells(number -> "tuning")) : Stream.empty(),
                productions().map(Production::cells));
        return new Table(HistoryRow.COLUMNS, LazyList.concat(parts.toList()), Map.of());
    }
}
