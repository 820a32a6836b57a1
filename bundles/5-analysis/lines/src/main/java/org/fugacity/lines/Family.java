package org.fugacity.lines;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fugacity.api.ensemble.Placed;
import org.fugacity.text.NumberText;

/**
 * The lines that one continuum limit may be taken of: those of one theory, mass ratio and scale, in like boxes.
 *
 * @param apart what sets it apart from the other families; empty if there are none
 * @param lines by rising Nt
 */
public record Family<T extends Placed>(String apart, List<Line<T>> lines) {
    private static final List<Trait> PHYSICS = List.of(Trait.THEORY, Trait.MASS_RATIO, Trait.SCALE);

    /** From this Ns/Nt on, every box counts as large. */
    private static final double LARGE = 4;

    /** Boxes are alike if their Ns/Nt differ by no more than this factor. */
    private static final double ALIKE = 1.5 + 1e-9;

    /** What has no temperature or no Nt is in none. A family may have a single line. */
    public static <T extends Placed> List<Family<T>> of(List<T> ensembles) {
        var families = new ArrayList<Family<T>>();
        List<T> placed = ensembles.stream()
                .filter(one -> one.temperature().isPresent() && one.nt().isPresent())
                .toList();
        Trait.split(placed, PHYSICS).forEach((physics, same) -> {
            List<Line<T>> lines = same.stream()
                    .collect(Collectors.groupingBy(one -> one.nt().getAsInt(), TreeMap::new, Collectors.toList()))
                    .values()
                    .stream()
                    .flatMap(ofOneNt -> Line.of(ofOneNt).stream())
                    .toList();
            byBox(lines)
                    .forEach((box, alike) -> bySource(alike)
                            .forEach((source, own) -> families.add(new Family<>(
                                    Stream.of(physics, box, source)
                                            .filter(words -> !words.isEmpty())
                                            .collect(Collectors.joining(", ")),
                                    own))));
        });
        return families;
    }

    /** Of all lines, with those that share a temperature. */
    public List<T> members() {
        return lines.stream().flatMap(line -> line.all().stream()).toList();
    }

    /** Rising, each once. */
    public List<Integer> extents() {
        return lines.stream().map(Family::nt).distinct().toList();
    }

    /** The lines that share their Nt with another, so that nothing tells which of them belongs here. */
    public List<Line<T>> rivals() {
        return lines.stream()
                .filter(line ->
                        lines.stream().filter(other -> nt(other) == nt(line)).count() > 1)
                .toList();
    }

    /** The commonest box gathers, of each Nt, the like one that is nearest to it. What is left does so in turn. */
    private static <T extends Placed> Map<String, List<Line<T>>> byBox(List<Line<T>> lines) {
        var groups = new LinkedHashMap<String, List<Line<T>>>();
        var left = new ArrayList<>(lines);
        while (!left.isEmpty()) {
            double usual = left.stream()
                    .map(Family::aspect)
                    .max(Comparator.comparingInt((Double aspect) -> left.stream()
                                    .filter(line -> aspect(line) == aspect)
                                    .mapToInt(Line::size)
                                    .sum())
                            .thenComparing(Comparator.naturalOrder()))
                    .orElseThrow();
            List<Line<T>> alike = alike(left, usual);
            List<Line<T>> nearest = alike.stream()
                    .filter(line -> alike.stream()
                            .noneMatch(
                                    other -> nt(other) == nt(line) && distance(other, usual) < distance(line, usual)))
                    .toList();
            groups.put("Ns/Nt = " + NumberText.plain(usual, 4), nearest);
            left.removeAll(nearest);
        }
        return groups.size() == 1 ? Map.of("", lines) : groups;
    }

    /** Those that steps between like boxes lead to, as one Ns at all Nt needs. */
    private static <T extends Placed> List<Line<T>> alike(List<Line<T>> lines, double aspect) {
        double[] sizes = lines.stream()
                .mapToDouble(line -> Math.min(LARGE, aspect(line)))
                .sorted()
                .toArray();
        double least = Math.min(LARGE, aspect);
        double most = least;
        for (int k = 0; k < sizes.length; k++) {
            most = sizes[k] <= ALIKE * most ? Math.max(most, sizes[k]) : most;
            double falling = sizes[sizes.length - 1 - k];
            least = falling * ALIKE >= least ? Math.min(least, falling) : least;
        }
        double from = least;
        double to = most;
        return lines.stream()
                .filter(line -> aspect(line) >= from && Math.min(LARGE, aspect(line)) <= to)
                .toList();
    }

    /** Several lines of one Nt and box are told apart by their labels or tables, if those reach across the Nt. */
    private static <T extends Placed> Map<String, List<Line<T>>> bySource(List<Line<T>> lines) {
        Map<String, List<Line<T>>> groups = lines.stream()
                .collect(Collectors.groupingBy(
                        line -> line.members()
                                .get(0)
                                .lineage()
                                .label()
                                .or(line.members().get(0).lineage()::table)
                                .orElse("single ensembles"),
                        LinkedHashMap::new,
                        Collectors.toList()));
        boolean parts = !new Family<>("", lines).rivals().isEmpty()
                && groups.values().stream()
                        .anyMatch(group -> new Family<>("", group).extents().size() > 1);
        return parts ? groups : Map.of("", lines);
    }

    private static int nt(Line<?> line) {
        return line.members().get(0).nt().orElseThrow();
    }

    /** An unknown box is taken to be large. */
    private static double aspect(Line<?> line) {
        return line.members()
                .get(0)
                .lattice()
                .map(box -> Math.cbrt((double) box.spatialVolume()) / box.nt())
                .orElse(LARGE);
    }

    private static double distance(Line<?> line, double aspect) {
        return Math.abs(Math.log(aspect(line) / aspect));
    }
}
