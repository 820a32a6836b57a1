package org.fugacity.continuum;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fugacity.lines.Family;
import org.fugacity.text.NumberText;

/** The temperatures at which each Nt has data, and the range that all of them span. Only there is a limit no extrapolation in T. */
final class Overlap {
    /** Temperatures that differ by less than this share differ by rounding. */
    private static final double ROUNDING = 1e-6;

    private static final int PROBES = 7;

    private final SortedMap<Integer, NavigableSet<Double>> temperatures = new TreeMap<>();

    private Overlap() {}

    static Overlap of(List<Datum> data) {
        var overlap = new Overlap();
        data.forEach(datum -> overlap.add(datum.nt(), datum.temperature()));
        return overlap;
    }

    static Overlap of(Family<?> family) {
        var overlap = new Overlap();
        family.members()
                .forEach(one ->
                        overlap.add(one.nt().orElseThrow(), one.temperature().orElseThrow()));
        return overlap;
    }

    private void add(int nt, double temperature) {
        temperatures.computeIfAbsent(nt, unused -> new TreeSet<>()).add(temperature);
    }

    /** From the coarsest lattice to the finest. */
    List<Integer> extents() {
        return List.copyOf(temperatures.keySet());
    }

    double lowest() {
        return temperatures.values().stream()
                .mapToDouble(NavigableSet::first)
                .max()
                .orElse(Double.NaN);
    }

    double highest() {
        return temperatures.values().stream()
                .mapToDouble(NavigableSet::last)
                .min()
                .orElse(Double.NaN);
    }

    boolean contains(double temperature) {
        return temperature >= lowest() * (1 - ROUNDING) && temperature <= highest() * (1 + ROUNDING);
    }

    boolean isEmpty() {
        return !contains(lowest());
    }

    /** The data within the range, and of each Nt the nearest beyond either end, between which the range lies. */
    List<Datum> around(List<Datum> data) {
        double lowest = lowest();
        double highest = highest();
        var kept = new ArrayList<Datum>();
        for (Datum datum : data) {
            NavigableSet<Double> own = Objects.requireNonNull(temperatures.get(datum.nt()));
            if (datum.temperature() >= Objects.requireNonNullElse(own.floor(lowest), own.first())
                    && datum.temperature() <= Objects.requireNonNullElse(own.ceiling(highest), own.last())) {
                kept.add(datum);
            }
        }
        return kept;
    }

    /** The temperatures of the sparsest among so many of the densest lattices. */
    double[] temperaturesOf(int extents) {
        return temperatures.values().stream()
                .sorted(Comparator.comparingInt(own -> -own.size()))
                .toList()
                .get(extents - 1)
                .stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
    }

    /** Temperatures that stand for the whole range. */
    DoubleStream probes() {
        return IntStream.range(0, PROBES).mapToDouble(k -> lowest() + (highest() - lowest()) * (k + 0.5) / PROBES);
    }

    @Override
    public String toString() {
        return temperatures.entrySet().stream().map(Overlap::describe).collect(Collectors.joining(", "));
    }

    private static String describe(Map.Entry<Integer, NavigableSet<Double>> own) {
        return "Nt = " + own.getKey() + " spans "
                + NumberText.plain(own.getValue().first()) + " to "
                + NumberText.plain(own.getValue().last()) + " MeV";
    }
}
