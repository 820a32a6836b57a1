package org.fugacity.lines;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fugacity.api.ensemble.Placed;
import org.fugacity.text.NumberText;

/** What ensembles must have in common to lie on one curve. */
public enum Trait {
    THEORY,
    MASS_RATIO,
    SCALE,
    VOLUME,
    TABLE;

    /** Along a line of constant physics, m_h/m_l differs from ensemble to ensemble by less than this factor. */
    private static final double SAME_PHYSICS = 1.1;

    /**
     * The groups that differ in none of these traits, each under the words that tell it from the others. An ensemble of
     * which a trait is unknown goes with the rest, unless those differ in it.
     */
    public static <T extends Placed> Map<String, List<T>> split(List<T> ensembles, List<Trait> traits) {
        Map<String, List<T>> groups = Map.of("", ensembles);
        for (Trait trait : traits) {
            var finer = new LinkedHashMap<String, List<T>>();
            groups.forEach((name, group) -> {
                Function<Placed, Optional<String>> words = trait.among(group);
                // A table is a curve of its own even beside ensembles that come from none.
                boolean differs = group.stream()
                                .map(words)
                                .filter(known -> known.isPresent() || trait == TABLE)
                                .distinct()
                                .count()
                        > 1;
                for (T ensemble : group) {
                    String own = words.apply(ensemble).orElse(trait.unknown());
                    finer.computeIfAbsent(
                                    !differs ? name : name.isEmpty() ? own : name + ", " + own,
                                    unused -> new ArrayList<>())
                            .add(ensemble);
                }
            });
            groups = finer;
        }
        return groups;
    }

    private Function<Placed, Optional<String>> among(List<? extends Placed> group) {
        return switch (this) {
            case THEORY -> ensemble -> ensemble.lineage().theory();
            case MASS_RATIO -> massRatios(group);
            case SCALE -> ensemble -> ensemble.lineage().scale().name().map(name -> "scale " + name);
            case VOLUME ->
                ensemble -> ensemble.lattice()
                        .map(box -> IntStream.of(box.nx(), box.ny(), box.nz())
                                .sorted()
                                .mapToObj(Integer::toString)
                                .collect(Collectors.joining("x")));
            // To give two tables one label is to say that they are one curve.
            case TABLE ->
                ensemble -> ensemble.lineage()
                        .table()
                        .filter(unused -> ensemble.lineage().label().isEmpty());
        };
    }

    private String unknown() {
        return switch (this) {
            case THEORY -> "unknown action";
            case MASS_RATIO -> "unknown masses";
            case SCALE -> "stated temperatures";
            case VOLUME -> "unknown volume";
            case TABLE -> "single ensembles";
        };
    }

    /** Ratios are told apart at the gaps between them, and each run of them is named after its lowest. */
    private static Function<Placed, Optional<String>> massRatios(List<? extends Placed> group) {
        var lowest = new TreeSet<Double>();
        double before = 0;
        for (double ratio : group.stream()
                .flatMapToDouble(ensemble -> ensemble.massRatio().stream())
                .sorted()
                .toArray()) {
            if (ratio > SAME_PHYSICS * before) {
                lowest.add(ratio);
            }
            before = ratio;
        }
        return ensemble -> ensemble.massRatio().stream()
                .mapToObj(ratio -> "m_h/m_l = "
                        + NumberText.plain(lowest.headSet(ratio, true).last(), 3))
                .findAny();
    }
}
