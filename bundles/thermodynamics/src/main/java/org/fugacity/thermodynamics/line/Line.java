package org.fugacity.thermodynamics.line;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.fugacity.api.ensemble.Parameters;
import org.fugacity.lattice.Lattice;

/**
 * Ensembles of one Nt in order of temperature. Those whose Nt is not known make a line of their own.
 *
 * @param members one at each temperature
 * @param twins the others at those temperatures; the member is the one whose volume most of the line has
 */
public record Line<T>(OptionalInt nt, List<T> members, List<Double> temperatures, List<T> twins) {
    /** Temperatures that differ by less than this share are the same, differently rounded. */
    public static final double SAME = 1e-3;

    /** Every item must have a temperature. */
    public static <T> List<Line<T>> of(
            List<T> items, Function<T, Parameters> parameters, Function<T, Optional<Lattice>> lattice) {
        Map<Integer, List<T>> byNt = items.stream()
                .collect(Collectors.groupingBy(
                        item -> lattice.apply(item).map(Lattice::nt).orElse(0), TreeMap::new, Collectors.toList()));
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
            lines.add(new Line<>(
                    nt == 0 ? OptionalInt.empty() : OptionalInt.of(nt),
                    List.copyOf(members.values()),
                    List.copyOf(members.keySet()),
                    List.copyOf(twins)));
        });
        return lines;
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
