package org.fugacity.generation.stream;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fugacity.api.source.SourceContext;
import org.fugacity.lattice.Seed;
import org.fugacity.links.kernels.KernelChoice;

/**
 * Which folder an ensemble's streams are in: the one that it used last, or else one of the same definition that no
 * ensemble of the run uses any more, or else a new one. Every process of a run comes to the same choice.
 *
 * @param settings the part of the definition that the couplings and the source's settings give
 * @param tuning the part that says how u0 is tuned, if it is
 * @param size the configurations that the ensemble asks for
 */
record FolderChoice(SourceContext context, Physics physics, Definition settings, Definition tuning, int size) {
    private static final String VERSION = "version";
    private static final String OPERATOR = "operator";
    private static final String GAUGE_ACTION = "gauge-action";
    private static final String RUN_SEED = "run-seed";

    /** The only operator of version 1. */
    private static final String ASQTAD = "asqtad 1";

    /** As its folders are called. */
    String name() {
        return context.folder().getFileName().toString();
    }

    /** All but the kernels and the seed, which a folder keeps as it began. Other bits need a new version. */
    private Definition wanted() {
        return settings.with(tuning)
                .with(OPERATOR, physics.operatorDefinition())
                .with(GAUGE_ACTION, physics.actionName())
                .with(RUN_SEED, context.runSeed())
                .with(VERSION, 2);
    }

    /** Release 1.0.0's definition, whose seed follows from the ensemble's name alone. */
    private Definition versionOne(Seed seed) {
        return settings.with(EnsembleFolder.SEED, seed).with(VERSION, 1).with(tuning);
    }

    /** The folder that the ensemble used last, or else a new one. */
    EnsembleFolder own() {
        List<EnsembleFolder> fitting = fitting();
        return lastUsed(fitting).orElseGet(() -> fresh(fitting));
    }

    /** The folder, given the run's ensembles in their order. Those that differ only in name never get the same. */
    EnsembleFolder among(List<FolderChoice> all) {
        List<EnsembleFolder> fitting = fitting();
        var unused = new ArrayList<>(fitting);
        var seekers = new ArrayList<FolderChoice>();
        for (FolderChoice other : all) {
            if (other.wanted().equals(wanted())) {
                other.lastUsed(fitting).ifPresentOrElse(unused::remove, () -> seekers.add(other));
            }
        }
        seekers.sort(Comparator.comparingInt(seeker -> -seeker.size));
        int rank = seekers.indexOf(this);
        return rank >= 0 && rank < unused.size() ? unused.get(rank) : own();
    }

    private Optional<EnsembleFolder> lastUsed(List<EnsembleFolder> fitting) {
        return fitting.stream().filter(folder -> folder.owner().equals(name())).findFirst();
    }

    /** The folders with streams of this definition, the fullest first. A copy of one is no other stream. */
    private List<EnsembleFolder> fitting() {
        Stream<EnsembleFolder> unrenamed = Stream.of(EnsembleFolder.in(context.folder(), versionOne(context.seed())))
                .filter(folder -> isAsqtad() && folder.exists());
        var fitting = new ArrayList<EnsembleFolder>();
        Stream.concat(unrenamed, existing().stream().filter(this::fits))
                .sorted(Comparator.comparingInt((EnsembleFolder folder) -> -folder.savedFiles())
                        .thenComparing(EnsembleFolder::path))
                .forEachOrdered(folder -> {
                    if (fitting.stream().noneMatch(kept -> kept.seed().equals(folder.seed()))) {
                        fitting.add(folder);
                    }
                });
        return fitting;
    }

    private List<EnsembleFolder> existing() {
        return EnsembleFolder.all(context.folder().resolveSibling(""));
    }

    private boolean fits(EnsembleFolder folder) {
        if (isVersionOne(folder)) {
            // A % that begins no escape is in a name that was shortened, or given by hand.
            String name = URLDecoder.decode(folder.firstName().replaceAll("%(?!\\p{XDigit}{2})", ""), UTF_8);
            return isAsqtad()
                    && folder.definition().equals(versionOne(context.runSeed().derive(name)));
        }
        return folder.definition()
                .without(Set.of(EnsembleFolder.KERNELS, EnsembleFolder.SEED))
                .equals(wanted());
    }

    private static boolean isVersionOne(EnsembleFolder folder) {
        return folder.definition().value(VERSION).equals(Optional.of("1"));
    }

    private boolean isAsqtad() {
        return physics.operatorDefinition().equals(ASQTAD);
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
        var ignored = Set.of(VERSION, GAUGE_ACTION, RUN_SEED, EnsembleFolder.KERNELS, EnsembleFolder.SEED);
        Definition earlier = isVersionOne(folder) ? folder.definition().with(OPERATOR, ASQTAD) : folder.definition();
        List<String> before = earlier.without(ignored).beyond(wanted());
        List<String> now = wanted().without(ignored).beyond(earlier);
        return before.isEmpty() && now.isEmpty()
                ? "another seed or gauge action"
                : "{" + String.join(", ", before) + "}, not {" + String.join(", ", now) + "}";
    }
}
