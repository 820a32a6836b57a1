package org.fugacity.cli.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.fugacity.api.InputException;
import org.fugacity.api.gauge.GaugeFiles;
import org.fugacity.api.gauge.ReadOptions;
import org.fugacity.lattice.Lattice;
import org.fugacity.recorded.HeaderCheck;
import org.fugacity.recorded.MarkovStream;
import org.fugacity.recorded.NamedCouplings;
import org.fugacity.recorded.Recorded;
import org.fugacity.recorded.StaggeredLattice;
import org.fugacity.recorded.Streams;

/** Sorts files into ensembles by what their headers and .info files record. */
final class EnsembleSorter {

    private final GaugeFiles files;
    private final Optional<Lattice> dims;
    private final Map<Path, InputException> refusals = new LinkedHashMap<>();

    /** @param stream set where too little is recorded to tell whether two streams are one ensemble */
    private record Kind(Lattice lattice, boolean needsDims, Recorded recorded, NamedCouplings named, String stream) {}

    EnsembleSorter(GaugeFiles files, Optional<Lattice> dims) {
        this.files = files;
        this.dims = dims;
    }

    /** In the order of Nt and beta. Files that cannot be measured are left among the {@link #refusals}. */
    List<FoundEnsemble> ensembles(List<Path> paths) {
        Map<String, Kind> kinds = kinds(paths);
        var groups = new LinkedHashMap<Kind, List<String>>();
        for (MarkovStream stream : Streams.of(kinds.keySet())) {
            List<Recorded> known = stream.members().stream()
                    .map(file -> Objects.requireNonNull(kinds.get(file)).recorded)
                    .filter(recorded -> !recorded.equals(Recorded.NOTHING))
                    .distinct()
                    .toList();
            for (String file : stream.members()) {
                Kind kind = Objects.requireNonNull(kinds.get(file));
                // A file that has lost its .info file stays with its stream.
                Recorded recorded = known.size() == 1 ? known.get(0) : kind.recorded;
                boolean recordsAll =
                        recorded.beta().isPresent() && !recorded.quarks().isEmpty();
                NamedCouplings named = NamedCouplings.of(recordsAll ? "" : file);
                boolean identified = recordsAll || named.masses().isPresent();
                groups.computeIfAbsent(
                                new Kind(
                                        kind.lattice, kind.needsDims, recorded, named, identified ? "" : stream.name()),
                                key -> new ArrayList<>())
                        .add(file);
            }
        }
        return groups.entrySet().stream()
                .map(group -> new FoundEnsemble(
                        group.getKey().lattice,
                        group.getKey().needsDims,
                        group.getKey().recorded,
                        group.getKey().named,
                        Streams.of(group.getValue())))
                .sorted(Comparator.comparingInt(
                                (FoundEnsemble found) -> found.lattice().nt())
                        .thenComparing(found -> found.recorded()
                                .beta()
                                .or(found.named()::coupling)
                                .orElse(Double.MAX_VALUE)))
                .toList();
    }

    Map<Path, InputException> refusals() {
        return refusals;
    }

    private Map<String, Kind> kinds(List<Path> paths) {
        var kinds = new HashMap<String, Kind>();
        List<HeaderCheck> checks = HeaderCheck.ofAll(paths, this::check);
        for (int i = 0; i < paths.size(); i++) {
            try {
                HeaderCheck.Passed seen = checks.get(i).require();
                StaggeredLattice.require(paths.get(i), seen.lattice());
                kinds.put(
                        paths.get(i).toString(),
                        new Kind(
                                seen.lattice(),
                                seen.withDims(),
                                seen.recorded().withoutZeroMu(),
                                NamedCouplings.NONE,
                                ""));
            } catch (InputException e) {
                refusals.put(paths.get(i), e);
            }
        }
        return kinds;
    }

    /** The extents are given only to the files that need them, since the others may have their own. */
    private HeaderCheck check(Path path) {
        HeaderCheck alone = HeaderCheck.of(files, path, ReadOptions.STRICT);
        return alone instanceof HeaderCheck.Refused && dims.isPresent()
                ? HeaderCheck.of(files, path, new ReadOptions(dims, false))
                : alone;
    }
}
