package org.fugacity.generation.stream;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.fugacity.api.source.SourceContext;
import org.fugacity.lattice.Seed;
import org.fugacity.links.kernels.KernelChoice;

/**
 * Which folder an ensemble's streams are in: the one that it used last, or else one of the same definition that no
 * ensemble of the run uses any more, or else a new one. Every process of a run comes to the same choice.
 *
 * @param settings the part of the definition that the couplings and the source's stated settings give
 * @param size the trajectories that the ensemble asks for
 */
record FolderChoice(SourceContext context, Physics physics, Algorithm algorithm, Definition settings, long size) {
    private static final String VERSION = "version";
    private static final String OPERATOR = "operator";
    private static final String GAUGE_ACTION = "gauge-action";
    private static final String RUN_SEED = "run-seed";

    /** A folder keeps these as it began, and they do not bear on the distribution. */
    private static final Set<String> KEPT = Set.of(VERSION, EnsembleFolder.KERNELS, EnsembleFolder.SEED);

    /** As its folders are called. */
    String name() {
        return context.folder().getFileName().toString();
    }

    /** What a folder must have. */
    private Definition required() {
        return settings.with(OPERATOR, physics.operatorDefinition())
                .with(GAUGE_ACTION, physics.actionName())
                .with(RUN_SEED, context.runSeed());
    }

    /** The defaults of the settings that the pipeline leaves open. */
    private Definition open() {
        return algorithm.defaults(physics.masses()).without(settings.keys());
    }

    private Definition wanted() {
        return required().with(open()).with(VERSION, 3);
    }

    /** The folder that the ensemble used last, or else a new one. */
    EnsembleFolder own() {
        List<EnsembleFolder> fitting = fitting(existing());
        return lastUsed(fitting).orElseGet(() -> fresh(fitting));
    }

    /** The folder, given the run's ensembles in their order. Those that differ only in name never get the same. */
    EnsembleFolder among(List<FolderChoice> all) {
        List<EnsembleFolder> unused = new ArrayList<>(existing());
        List<EnsembleFolder> existing = List.copyOf(unused);
        Consumer<EnsembleFolder> take = taken -> unused.removeIf(folder -> isSameStream(folder, taken));
        var seekers = new ArrayList<FolderChoice>();
        for (FolderChoice other : all) {
            other.lastUsed(other.fitting(existing)).ifPresentOrElse(take, () -> seekers.add(other));
        }
        seekers.sort(Comparator.comparingLong(seeker -> -seeker.size));
        for (FolderChoice seeker : seekers) {
            Optional<EnsembleFolder> found = seeker.fitting(unused).stream().findFirst();
            if (seeker.equals(this)) {
                return found.orElseGet(this::own);
            }
            found.ifPresent(take);
        }
        return own();
    }

    /** A copy of a folder is no other stream. */
    private static boolean isSameStream(EnsembleFolder one, EnsembleFolder other) {
        return one.definition().equals(other.definition());
    }

    private Optional<EnsembleFolder> lastUsed(List<EnsembleFolder> fitting) {
        return fitting.stream().filter(folder -> folder.owner().equals(name())).findFirst();
    }

    /** The folders with streams of this definition: first those of the longest warm-up, of defaults, and the fullest. */
    private List<EnsembleFolder> fitting(List<EnsembleFolder> folders) {
        var fitting = new ArrayList<EnsembleFolder>();
        folders.stream()
                .filter(this::fits)
                .sorted(Comparator.comparingInt((EnsembleFolder folder) -> -folder.warmUp())
                        .thenComparing(folder -> !hasDefaults(folder))
                        .thenComparingLong(folder -> -folder.trajectories())
                        .thenComparing(EnsembleFolder::path))
                .forEachOrdered(folder -> {
                    if (fitting.stream().noneMatch(kept -> isSameStream(kept, folder))) {
                        fitting.add(folder);
                    }
                });
        return fitting;
    }

    private List<EnsembleFolder> existing() {
        return EnsembleFolder.all(context.folder().resolveSibling(""));
    }

    /** A longer warm-up than the folder's only leaves more of its trajectories out. */
    private boolean fits(EnsembleFolder folder) {
        Set<String> warmUp = Set.of(EnsembleFolder.WARM_UP);
        Definition earlier =
                completed(folder).without(KEPT).without(open().keys()).without(warmUp);
        return earlier.beyond(required()).isEmpty()
                && required().without(warmUp).beyond(earlier).isEmpty()
                && folder.warmUp() <= algorithm.stream().warmUp()
                && (algorithm.isExact() || hasDefaults(folder));
    }

    /** Whether its open settings are the defaults, of now or of an earlier version. */
    private boolean hasDefaults(EnsembleFolder folder) {
        Definition former = algorithm.formerDefaults().without(settings.keys());
        return open().beyond(folder.definition()).isEmpty()
                || former.beyond(folder.definition()).isEmpty();
    }

    /** The open settings in which a folder differs from a new one. */
    List<String> keptSettings(EnsembleFolder folder) {
        return open().keys().stream()
                .filter(key -> !open().value(key).equals(folder.definition().value(key)))
                .sorted()
                .map(key -> key + ": " + folder.definition().value(key).orElseThrow())
                .toList();
    }

    /**
     * Its definition, with the lines that version 1 lacks. That had only asqtad, knew the gauge action by its couplings,
     * and derived the seed from the ensemble's name alone.
     */
    private Definition completed(EnsembleFolder folder) {
        if (!folder.definition().value(VERSION).equals(Optional.of("1"))) {
            return folder.definition();
        }
        // A % that begins no escape is in a name that was shortened, or given by hand.
        String name = URLDecoder.decode(folder.firstName().replaceAll("%(?!\\p{XDigit}{2})", ""), UTF_8);
        Seed seed = folder.firstName().equals(name())
                ? context.seed()
                : context.runSeed().derive(name);
        Definition named = folder.definition().with(OPERATOR, "asqtad 1").with(GAUGE_ACTION, physics.actionName());
        return folder.seed().equals(seed) ? named.with(RUN_SEED, context.runSeed()) : named;
    }

    /** Its seed follows from the name and the whole definition, and is none that a renamed ensemble has taken along. */
    private EnsembleFolder fresh(List<EnsembleFolder> taken) {
        Seed seed = IntStream.iterate(0, k -> k + 1)
                .mapToObj(context.seed().derive(wanted().text())::derive)
                .filter(candidate ->
                        taken.stream().noneMatch(folder -> folder.seed().equals(candidate)))
                .findFirst()
                .orElseThrow();
        return EnsembleFolder.in(
                context.folder(),
                wanted().with(EnsembleFolder.KERNELS, wantsScalarKernels() ? "scalar" : "vector")
                        .with(EnsembleFolder.SEED, seed));
    }

    boolean wantsScalarKernels() {
        return context.kernels().equals("scalar") || KernelChoice.obstacle().isPresent();
    }

    /** Why the ensemble's earlier folders do not serve, by the one that comes nearest. */
    Optional<String> whyNew() {
        return existing().stream()
                .filter(folder -> folder.owner().equals(name()))
                .map(folder -> "those in " + folder.path() + " were made with " + difference(folder))
                .min(Comparator.comparingInt(String::length));
    }

    private String difference(EnsembleFolder folder) {
        var ignored = new HashSet<>(KEPT);
        ignored.addAll(Set.of(GAUGE_ACTION, RUN_SEED));
        ignored.addAll(algorithm.isExact() ? open().keys() : Set.of());
        Definition earlier = completed(folder);
        List<String> before = earlier.without(ignored).beyond(wanted());
        List<String> now = wanted().without(ignored).beyond(earlier);
        return before.isEmpty() && now.isEmpty()
                ? "another seed or gauge action"
                : "{" + String.join(", ", before) + "}, not {" + String.join(", ", now) + "}";
    }
}
