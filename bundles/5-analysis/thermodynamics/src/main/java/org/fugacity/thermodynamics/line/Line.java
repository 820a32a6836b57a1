package org.fugacity.thermodynamics.line;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.fugacity.api.Cell;
import org.fugacity.api.ensemble.EnsembleDetails;
import org.fugacity.api.ensemble.Parameters;
import org.fugacity.lattice.Lattice;

/**
 * Ensembles of one Nt in order of temperature. Those whose Nt is not known make a line of their own.
 *
 * @param nt as tables write it: a number, a label such as the continuum's, or nothing
 * @param members one at each temperature
 * @param twins the others at those temperatures; the member is the one whose volume most of the line has
 */
public record Line<T>(Cell nt, List<T> members, List<Double> temperatures, List<T> twins) {
    /** Temperatures that differ by less than this share are the same, differently rounded. */
    public static final double SAME = 1e-3;

    /** Every item must have a temperature. */
    public static <T> List<Line<T>> of(
            List<T> items, Function<T, Parameters> parameters, Function<T, Optional<Lattice>> lattice) {
        return of(items, parameters, lattice, unused -> Optional.empty());
    }

    /** The same where an item may have a label, which then stands for its Nt. */
    public static <T> List<Line<T>> of(
            List<T> items,
            Function<T, Parameters> parameters,
            Function<T, Optional<Lattice>> lattice,
            Function<T, Optional<String>> label) {
        Function<T, Cell> ntOf = item -> label.apply(item)
                .map(Line::labelled)
                .or(() -> lattice.apply(item).map(known -> Cell.of(known.nt())))
                .orElse(Cell.empty());
        var byNt = new TreeMap<Cell, List<T>>(
                Comparator.comparingDouble((Cell nt) -> nt.number().orElse(0)).thenComparing(Cell::toString));
        items.forEach(item -> byNt.computeIfAbsent(ntOf.apply(item), unused -> new ArrayList<>())
                .add(item));
        var lines = new ArrayList<Line<T>>();
        byNt.forEach((nt, group) -> {
            Map<Optional<Lattice>, Long> counts =
                    group.stream().collect(Collectors.groupingBy(lattice, Collectors.counting()));
            var members = new TreeMap<Double, T>();
            var twins = new ArrayList<T>();
            for (T item : group.stream()
                    .sorted(Comparator.comparingLong(item -> -counts.getOrDefault(lattice.apply(item), 0L)))
                    .toList()) {
                double temperature = parameters.apply(item).temperature().orElseThrow();
                if (members.subMap(temperature * (1 - SAME), temperature * (1 + SAME))
                        .isEmpty()) {
                    members.put(temperature, item);
                } else {
                    twins.add(item);
                }
            }
            lines.add(new Line<>(nt, List.copyOf(members.values()), List.copyOf(members.keySet()), List.copyOf(twins)));
        });
        return lines;
    }

    private static Cell labelled(String label) {
        return label.equals(EnsembleDetails.CONTINUUM) ? Cell.of(Double.POSITIVE_INFINITY) : Cell.of(label);
    }

    public int size() {
        return members.size();
    }

    public double coldest() {
        return temperatures.get(0);
    }

    public double hottest() {
        return temperatures.get(size() - 1);
    }

    /** Up to rounding. */
    public boolean covers(double temperature) {
        return temperature >= coldest() * (1 - SAME) && temperature <= hottest() * (1 + SAME);
    }

    public double[] logTemperatures() {
        return temperatures.stream().mapToDouble(Math::log).toArray();
    }
}
