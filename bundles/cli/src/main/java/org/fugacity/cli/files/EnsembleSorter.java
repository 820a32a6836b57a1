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
import org.fugacity.api.Notices;
import org.fugacity.api.gauge.GaugeFiles;
import org.fugacity.api.gauge.GaugeInfo;
import org.fugacity.api.gauge.ReadOptions;
import org.fugacity.api.source.MarkovStream;
import org.fugacity.common.Streams;
import org.fugacity.common.gauge.HeaderCheck;
import org.fugacity.common.gauge.Recorded;
import org.fugacity.common.gauge.StaggeredLattice;
import org.fugacity.lattice.Lattice;

/** Sorts files into ensembles by what their headers and .info files record. */
final class EnsembleSorter {
    private static final int NAMED_REFUSALS = 10;
    private static final Recorded NOTHING = Recorded.of(GaugeInfo.EMPTY);

    private final GaugeFiles files;
    private final Optional<Lattice> dims;
    private final Notices notices;

    /** @param stream set where too little is recorded to tell whether two streams are one ensemble */
    private record Kind(Lattice lattice, boolean needsDims, Recorded recorded, String stream) {}

    EnsembleSorter(GaugeFiles files, Optional<Lattice> dims, Notices notices) {
        this.files = files;
        this.dims = dims;
        this.notices = notices;
    }

    /** In the order of Nt and beta. Files that cannot be measured are left out with a warning, unless that is all. */
    List<FoundEnsemble> ensembles(List<Path> paths) {
        Map<String, Kind> kinds = kinds(paths);
        var groups = new LinkedHashMap<Kind, List<String>>();
        for (MarkovStream stream : Streams.of(kinds.keySet())) {
            List<Recorded> known = stream.members().stream()
                    .map(file -> Objects.requireNonNull(kinds.get(file)).recorded)
                    .filter(recorded -> !recorded.equals(NOTHING))
                    .distinct()
                    .toList();
            for (String file : stream.members()) {
                Kind kind = Objects.requireNonNull(kinds.get(file));
                // A file that has lost its .info file stays with its stream.
                Recorded recorded = known.size() == 1 ? known.get(0) : kind.recorded;
                boolean identified =
                        recorded.beta().isPresent() && !recorded.quarks().isEmpty();
                groups.computeIfAbsent(
                                new Kind(kind.lattice, kind.needsDims, recorded, identified ? "" : stream.name()),
                                key -> new ArrayList<>())
                        .add(file);
            }
        }
        return groups.entrySet().stream()
                .map(group -> new FoundEnsemble(
                        group.getKey().lattice,
                        group.getKey().needsDims,
                        group.getKey().recorded,
                        Streams.of(group.getValue())))
                .sorted(Comparator.comparingInt(
                                (FoundEnsemble found) -> found.lattice().nt())
                        .thenComparing(found -> found.recorded().beta().orElse(Double.MAX_VALUE)))
                .toList();
    }

    private Map<String, Kind> kinds(List<Path> paths) {
        var kinds = new HashMap<String, Kind>();
        var refusals = new ArrayList<InputException>();
        List<HeaderCheck> checks = HeaderCheck.ofAll(paths, this::check);
        for (int i = 0; i < paths.size(); i++) {
            try {
                HeaderCheck.Passed seen = checks.get(i).require();
                StaggeredLattice.require(paths.get(i), seen.lattice());
                kinds.put(paths.get(i).toString(), new Kind(seen.lattice(), seen.withDims(), seen.recorded(), ""));
            } catch (InputException e) {
                refusals.add(e);
            }
        }
        if (kinds.isEmpty()) {
            throw refusals.get(0);
        }
        refusals.stream().limit(NAMED_REFUSALS).forEach(refusal -> notices.warn("left out " + refusal.problem()));
        if (refusals.size() > NAMED_REFUSALS) {
            notices.warn("left out " + (refusals.size() - NAMED_REFUSALS) + " more files; fugacity inspect says why");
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
