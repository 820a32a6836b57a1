package org.fugacity.gauge.io.source;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.fugacity.api.InputException;
import org.fugacity.api.gauge.GaugeFiles;
import org.fugacity.api.gauge.ReadOptions;
import org.fugacity.api.source.Configuration;
import org.fugacity.lattice.GaugeLoops;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Team;
import org.fugacity.recorded.Jump;
import org.fugacity.recorded.Recorded;

/**
 * Looks for a jump in the plaquette before any solve: in the links of a small ensemble, and in the headers and .info
 * files of a large one. What this cannot see, the reduction finds.
 */
final class PlaquetteSurvey {
    /** The sites that are read in about a second. */
    private static final long SMALL = 200_000;

    private record Entry(Configuration configuration, Path path, Optional<Double> noted) {}

    private final GaugeFiles files;
    private final ReadOptions options;
    private final Lattice lattice;
    private final Map<String, Entry> entries = new LinkedHashMap<>();

    PlaquetteSurvey(GaugeFiles files, ReadOptions options, Lattice lattice) {
        this.files = files;
        this.options = options;
        this.lattice = lattice;
    }

    void add(Configuration configuration, Path path, Optional<Double> noted) {
        entries.put(configuration.name(), new Entry(configuration, path, noted));
    }

    void requireNoJump() {
        boolean small = entries.size() > 1 && (long) entries.size() * lattice.volume() <= SMALL;
        List<Jump.Point> points = entries.values().stream()
                .flatMap(entry -> (small ? measured(entry) : entry.noted)
                                .map(value ->
                                        new Jump.Point(entry.configuration.stream(), entry.configuration::name, value))
                                .stream())
                .toList();
        Jump.inPlaquette(points, lattice)
                .filter(jump -> isTrue(jump.one().get(0)) && isTrue(jump.other().get(0)))
                .ifPresent(jump -> {
                    throw jump.refusal("", "the plaquette");
                });
    }

    /** A note may have been written for another configuration. */
    private boolean isTrue(Jump.Point point) {
        return measured(Objects.requireNonNull(entries.get(point.name())))
                .filter(value -> Math.abs(value - point.value()) <= Recorded.NOTED_PLAQUETTE_ERROR)
                .isPresent();
    }

    /** Empty for a damaged file, which is refused when its turn comes, so that the others are measured. */
    private Optional<Double> measured(Entry entry) {
        try {
            return Optional.of(GaugeLoops.plaquette(
                    files.read(entry.path, options, Team.SERIAL).field(), Team.SERIAL));
        } catch (InputException damaged) {
            return Optional.empty();
        }
    }
}
