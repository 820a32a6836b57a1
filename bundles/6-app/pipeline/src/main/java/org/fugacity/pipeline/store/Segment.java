package org.fugacity.pipeline.store;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fugacity.lattice.GaugeLoops;

/**
 * Records of one gauge field: the contents of a segment file, or of all the files of that field.
 *
 * @param damaged whether some bytes belonged to no sound record
 */
public record Segment(List<ReadRecord> reads, Map<Unit, StoredUnit> units, boolean damaged) {
    public static final Segment EMPTY = new Segment(List.of(), Map.of(), false);

    /** Keeps the latest record of each fingerprint, and of each unit the first with the tightest residual. */
    public static Segment of(Collection<ReadRecord> reads, Collection<StoredUnit> units, boolean damaged) {
        var latest = new LinkedHashMap<String, ReadRecord>();
        reads.forEach(one -> latest.merge(one.fingerprint(), one, (a, b) -> b.millis() > a.millis() ? b : a));
        var tightest = new LinkedHashMap<Unit, StoredUnit>();
        units.forEach(one -> tightest.merge(one.unit(), one, (a, b) -> b.target() < a.target() ? b : a));
        return new Segment(List.copyOf(latest.values()), Collections.unmodifiableMap(tightest), damaged);
    }

    static Segment union(List<Segment> parts) {
        return parts.size() == 1
                ? parts.get(0)
                : of(
                        parts.stream().flatMap(part -> part.reads.stream()).toList(),
                        parts.stream()
                                .flatMap(part -> part.units.values().stream())
                                .toList(),
                        parts.stream().anyMatch(Segment::damaged));
    }

    /** The unit, if it was solved to this residual or a tighter one. */
    public Optional<StoredUnit> serving(Unit unit, double residual) {
        return Optional.ofNullable(units.get(unit)).filter(stored -> stored.target() <= residual);
    }

    public Optional<GaugeLoops> loops() {
        return reads.stream().findFirst().map(ReadRecord::loops);
    }
}
