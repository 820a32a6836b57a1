package org.fugacity.generation.stream;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fugacity.api.Cell;
import org.fugacity.api.InputException;
import org.fugacity.api.Notices;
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

    /** The fields of the molecular dynamics and of the Metropolis step, in matrices a site. */
    private static final int DYNAMICS_MATRICES = 105;

    private static final int EXACT_MATRICES = 75;

    /** What an inner map of the quarks' links adds to each, on average. */
    private static final int MAP_MATRICES = 20;

    private final Algorithm algorithm;
    private final StreamSettings settings;
    private final SourceContext context;
    private final GaugeFiles files;
    private final Physics physics;
    private final FolderChoice choice;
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
                .with("warm-up", settings.warmUp())
                .with("every", settings.every())
                .with(
                        "start",
                        settings.startFile()
                                .map(file -> read(file).hash())
                                .orElse(settings.start().name().toLowerCase(Locale.ROOT)));
        Definition tuning = isTuned() ? settings.tuning().definition() : Definition.EMPTY;
        choice = new FolderChoice(context, physics, algorithm, definition.with(tuning), askedConfigurations());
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

    private MarkovChain stream(String name, double u0) {
        return chain(
                name,
                settings.dims(),
                settings.warmUp(),
                settings.warmUp() + settings.trajectories(),
                history -> physics.at(u0));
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

    private List<MarkovChain> streams() {
        double u0 = isTuned() ? parameters().u0().orElse(physics.u0()) : physics.u0();
        return IntStream.rangeClosed(1, settings.streams())
                .mapToObj(k -> stream("stream-" + k, u0))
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

    /** Those that can run now. */
    private List<MarkovChain> chains() {
        return parameters().tuneU0() ? List.of(tuning()) : streams();
    }

    @Override
    public List<Step> pending() {
        return chains().stream()
                .map(chain -> new Step(chain.name(), chain.remaining()))
                .filter(step -> step.trajectories() > 0)
                .toList();
    }

    @Override
    public void advance(String step, Team team, Progress progress) {
        folder.create();
        claimWork();
        if (step.equals(TUNING)) {
            tuning().advance(() -> GaugeField.unit(settings.tuning().dims()), team, (links, number) -> {}, progress);
            return;
        }
        MarkovChain chain = chains().stream()
                .filter(candidate -> candidate.name().equals(step))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("no step " + step + " can run now"));
        if (isTuned() && chain.history().isEmpty()) {
            settings.tuning().requireSettled(tuning().history());
        }
        WriteOptions options = WriteOptions.of("milc", physics.info(parameters()));
        chain.advance(
                () -> settings.startFile()
                        .map(this::read)
                        .orElseGet(() ->
                                settings.start().links(lattice(), chain.seed().derive("start"))),
                team,
                (links, number) -> {
                    if (isSaved(number)) {
                        files.write(folder.configurations().resolve(step + "." + number), links, options, team);
                    }
                },
                progress);
    }

    private boolean isSaved(int number) {
        return number > settings.warmUp() && (number - settings.warmUp()) % settings.every() == 0;
    }

    private SavedConfiguration saved(MarkovChain chain, int number) {
        String name = chain.name() + "." + number;
        double plaquette = chain.history().get(number - 1).loops().plaquette();
        return new SavedConfiguration(folder.configurations().resolve(name), name, chain.name(), plaquette, files);
    }

    @Override
    public List<Configuration> configurations() {
        var all = new ArrayList<Configuration>();
        for (MarkovChain chain : streams()) {
            chain.diagnosis().refusal(subject(chain)).ifPresent(refusal -> {
                throw refusal;
            });
            IntStream.rangeClosed(chain.skipped() + 1, chain.history().size())
                    .filter(this::isSaved)
                    .forEach(number -> all.add(saved(chain, number)));
        }
        return all;
    }

    private String subject(MarkovChain chain) {
        return chain.name() + " of ensemble " + context.ensemble();
    }

    private int askedConfigurations() {
        return settings.streams() * (settings.trajectories() / settings.every());
    }

    @Override
    public int plannedConfigurations() {
        return askedConfigurations()
                - streams().stream()
                        .mapToInt(chain -> chain.diagnosis().unsettled() / settings.every())
                        .sum();
    }

    @Override
    public long memory() {
        long sites = Math.max(
                lattice().volume(),
                parameters().tuneU0() ? settings.tuning().dims().volume() : 0);
        int bytes = kernels() == KernelChoice.SINGLE ? Float.BYTES : Double.BYTES;
        int maps = MAP_MATRICES * physics.chain().inner().size();
        return sites * Su3.REALS * ((DYNAMICS_MATRICES + maps) * bytes + (EXACT_MATRICES + maps) * Double.BYTES);
    }

    @Override
    public double estimateSeconds() {
        double work = Stream.concat(isTuned() ? Stream.of(tuning()) : Stream.empty(), streams().stream())
                .mapToDouble(chain -> (double) chain.remaining()
                        * chain.lattice().volume()
                        * method().steps(chain.lattice(), chain.warmUp(), chain.history()))
                .sum();
        try {
            return work == 0
                    ? 0
                    : work * CostSample.secondsPerStepAndSite(method(), lattice(), physics.at(physics.u0()));
        } catch (RunException e) {
            throw new RunException(
                    "a trial trajectory of ensemble " + context.ensemble() + " failed: " + e.problem(), e.remedy(), e);
        }
    }

    @Override
    public List<StreamHistory> streamHistories() {
        return streams().stream()
                .map(chain -> new StreamHistory(
                        settings.every(),
                        chain.production().stream().map(HistoryRow::observables).toList()))
                .toList();
    }

    @Override
    public Table history() {
        var table = new ArrayList<List<Cell>>();
        if (isTuned()) {
            table.addAll(tuning().cells(number -> "tuning"));
        }
        for (String doubt : algorithm.doubts(folder.definition(), physics.masses())) {
            context.notices().warn("ensemble " + context.ensemble() + " " + doubt);
        }
        for (MarkovChain chain : streams()) {
            int skipped = chain.skipped();
            table.addAll(chain.cells(number -> number <= skipped ? "warm-up" : "production"));
            chain.diagnosis().warnings().forEach(warning -> context.notices().warn(subject(chain) + " " + warning));
        }
        return new Table(HistoryRow.COLUMNS, table);
    }
}
