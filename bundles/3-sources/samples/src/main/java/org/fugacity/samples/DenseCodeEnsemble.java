package org.fugacity.samples;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.fugacity.api.InputException;
import org.fugacity.api.SettingException;
import org.fugacity.api.ensemble.Flavour;
import org.fugacity.api.ensemble.Masses;
import org.fugacity.api.ensemble.Observable;
import org.fugacity.api.ensemble.Traces;
import org.fugacity.api.source.Provenance;
import org.fugacity.api.source.SourceContext;
import org.fugacity.api.source.Supply;
import org.fugacity.lattice.Lattice;
import org.fugacity.recorded.Agreement;
import org.fugacity.recorded.DataFiles;
import org.fugacity.recorded.MarkovStream;
import org.fugacity.recorded.NamedCouplings;
import org.fugacity.recorded.Recorded;
import org.fugacity.recorded.Streams;
import org.fugacity.text.NamedFile;

/** Turns DenseCode's files into samples. All sources of a configuration form one group, and both masses share them. */
final class DenseCodeEnsemble {
    private static final double MASS_TOLERANCE = 1e-5;

    private final DenseCodePlugin.Settings settings;
    private final SourceContext context;
    private final List<NamedFile> files;
    private final Agreement agreement;
    private final Lattice lattice;

    private Optional<Masses> masses;

    DenseCodeEnsemble(DenseCodePlugin.Settings settings, SourceContext context) {
        if (context.order() > DenseCodeTrace.HIGHEST_ORDER) {
            throw new InputException(
                    "the order is " + context.order() + ", but DenseCode's files end at " + DenseCodeTrace.HIGHEST_ORDER
                            + ": their higher operators put mu on the lattice in another way",
                    "Set order: " + DenseCodeTrace.HIGHEST_ORDER + ".");
        }
        this.settings = settings;
        this.context = context;
        files = DataFiles.matching(settings.path(), this::warn);
        agreement = new Agreement(settings.partiallyQuenched());
        files.forEach(file -> agreement.add(file.name(), Recorded.NOTHING, NamedCouplings.of(file.path())));
        lattice = lattice();

        masses = context.parameters().masses();
    }

    /** The masses are those of the first file that has two. */
    Provenance provenance() {
        return agreement.provenance(masses.or(() -> files.stream()
                .map(file -> new DenseCodeFile(file.path()).masses())
                .filter(printed -> printed.size() > 1)
                .findFirst()
                .filter(printed -> printed.size() == 2 && printed.first() > 0)
                .map(printed -> new Masses(printed.first(), printed.last()))));
    }

    Supply open() {
        var samples = new SampledEnsemble(new SampleFile());
        Map<String, SortedMap<Integer, Path>> configurations = configurations();
        for (MarkovStream stream : Streams.of(configurations.keySet(), settings.number(), this::warn)) {
            // Thinning comes first, so that what it drops is not read.
            for (String name : stream.thinned(settings.skip(), settings.every()).members()) {
                read(Objects.requireNonNull(configurations.get(name)))
                        .forEach(sample -> samples.add(stream.name(), name, sample));
            }
        }
        if (samples.isEmpty()) {
            throw new InputException(
                    files.get(0).path(),
                    "neither this nor any other file" + (settings.skip() > 0 ? " after the skipped ones" : "")
                            + " has enough finished sources of both masses to order " + context.order() + ".",
                    "Give the dens1 files, which have all operators.");
        }
        agreement.require(context);
        return samples.supply(context, lattice, samples.streams(), 0, 1);
    }

    /** Each configuration's files, by their kind. */
    private Map<String, SortedMap<Integer, Path>> configurations() {
        var configurations = new TreeMap<String, SortedMap<Integer, Path>>();
        for (NamedFile file : files) {
            Path twin = configurations
                    .computeIfAbsent(DenseCodeNames.configuration(file.name()), unused -> new TreeMap<>())
                    .put(DenseCodeNames.kind(file.name()), file.path());
            if (twin != null) {
                throw new InputException(
                        file.path(),
                        "holds the same configuration as " + twin + ".",
                        "Narrow the path to one of them.");
            }
        }
        return configurations;
    }

    private Lattice lattice() {
        List<Lattice> named = DenseCodeNames.lattices(files.get(0).path().toString());
        Lattice chosen = settings.dims().orElseGet(() -> {
            if (named.size() != 1) {
                throw new SettingException(
                        "dims",
                        "is needed, since the name " + files.get(0).name() + " does not tell the extents",
                        "Add dims: [nx, ny, nz, nt] to the source.");
            }
            return named.get(0);
        });
        for (NamedFile file : files) {
            List<Lattice> own =
                    DenseCodeNames.lattices(String.valueOf(file.path().getFileName()));
            if (!own.isEmpty() && !own.contains(chosen)) {
                throw new InputException(
                        file.path(),
                        "is " + own.get(0) + " by its name, but the ensemble is " + chosen + ".",
                        "Correct dims, or narrow the path to one ensemble.");
            }
        }
        return chosen;
    }

    /** One configuration's samples; none if they are too few. */
    private List<Sample> read(SortedMap<Integer, Path> paths) {
        var found = new ArrayList<Sample>();
        paths.forEach((kind, path) -> found.addAll(read(new DenseCodeFile(path), kind)));
        for (Flavour flavour : Flavour.values()) {
            for (int n = 0; n <= context.order(); n++) {
                int quantity = Quantity.of(flavour, n == 0 ? Observable.TRINV : Observable.LNDET, n);
                long count = found.stream()
                        .filter(sample -> sample.quantity() == quantity)
                        .count();
                if (count <= context.order() && (n > 0 || context.order() == 0)) {
                    warn(
                            paths.values().iterator().next(),
                            "leaving out this configuration, which has " + count + " finished sources of "
                                    + Quantity.name(quantity) + ".");
                    return List.of();
                }
            }
        }
        return found;
    }

    private List<Sample> read(DenseCodeFile file, int kind) {
        SortedMap<Integer, Map<DenseCodeFile.Operator, DenseCodeFile.Value>> finished = file.finished();
        Optional<Masses> printed = printedMasses(file);
        int kept = printed.isPresent() ? finished.size() : 0;
        if (file.isCut() || kept < Math.max(1, file.sources())) {
            warn(file.path(), "the file is cut short or lacks lines; keeping its " + kept + " finished sources.");
        }
        var found = new ArrayList<Sample>();
        printed.ifPresent(both -> finished.forEach((source, values) -> {
            var place = new Place(
                    file.path(),
                    values.values().stream()
                            .mapToLong(DenseCodeFile.Value::line)
                            .min()
                            .orElseThrow());
            int number = kind * (DenseCodeFile.MOST_LINES + 1) + source;
            for (Flavour flavour : Flavour.values()) {
                for (DenseCodeTrace trace : DenseCodeTrace.ALL) {
                    OptionalDouble value =
                            trace.of(operator -> values.get(new DenseCodeFile.Operator(both.of(flavour), operator)));
                    if (trace.n() <= context.order() && value.isPresent()) {
                        found.add(new Sample(
                                Quantity.of(flavour, trace.observable(), trace.n()),
                                Traces.MAIN,
                                number,
                                3.0 * lattice.volume() * value.getAsDouble(),
                                place));
                    }
                }
            }
        }));
        return found;
    }

    /** The ensemble's masses as the file prints them; empty if it ends before the second one. */
    private Optional<Masses> printedMasses(DenseCodeFile file) {
        SortedSet<Double> printed = file.masses();
        if (masses.isEmpty() && printed.size() == 2 && printed.first() > 0) {
            masses = Optional.of(new Masses(printed.first(), printed.last()));
        }
        Optional<Double> light = masses.flatMap(both -> match(printed, both.light()));
        Optional<Double> heavy = masses.flatMap(both -> match(printed, both.heavy()));
        if (light.isPresent() && heavy.isPresent()) {
            return Optional.of(new Masses(light.get(), heavy.get()));
        }
        if (printed.isEmpty()
                || (printed.size() == 1 && (masses.isEmpty() || light.isPresent() || heavy.isPresent()))) {
            return Optional.empty();
        }
        throw new InputException(
                file.path(),
                "has the masses "
                        + printed.stream().limit(10).map(String::valueOf).collect(Collectors.joining(", "))
                        + masses.map(both -> ", but the ensemble's are " + both.light() + " and " + both.heavy())
                                .orElse("")
                        + ".",
                "Give the ensemble masses: {light: ..., heavy: ...} as in its files.");
    }

    private static Optional<Double> match(SortedSet<Double> printed, double mass) {
        return printed.stream()
                .filter(one -> Math.abs(one - mass) <= MASS_TOLERANCE * mass)
                .findFirst();
    }

    private void warn(Path file, String message) {
        warn(file + ": " + message);
    }

    private void warn(String message) {
        context.notices().warn(context.ensemble() + ": " + message);
    }
}
