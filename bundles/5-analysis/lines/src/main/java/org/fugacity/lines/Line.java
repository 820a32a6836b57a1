package org.fugacity.lines;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fugacity.api.Cell;
import org.fugacity.api.Notices;
import org.fugacity.api.ensemble.Lineage;
import org.fugacity.api.ensemble.Placed;
import org.fugacity.numerics.Estimate;
import org.fugacity.text.NumberText;

/**
 * The ensembles that one curve in T may pass through: those of one Nt that differ in no {@link Trait}.
 *
 * @param nt as tables write it: a number, a label such as the continuum's, or nothing
 * @param apart what sets it apart from the other lines of its Nt; empty if there are none
 * @param members one at each temperature, from the coldest
 * @param twins the others at those temperatures
 */
public record Line<T extends Placed>(Cell nt, String apart, List<T> members, List<T> twins) {
    /** Temperatures that differ by less than this share are the same, differently rounded. */
    public static final double SAME = 1e-3;

    /** By rising Nt. Within an Nt the longest comes first, and of two as long the larger box. What has no temperature is in none. */
    public static <T extends Placed> List<Line<T>> of(List<T> ensembles) {
        var byNt = new TreeMap<Cell, List<T>>(
                Comparator.comparingDouble((Cell nt) -> nt.number().orElse(0)).thenComparing(Cell::toString));
        ensembles.stream()
                .filter(ensemble -> ensemble.temperature().isPresent())
                .forEach(ensemble -> byNt.computeIfAbsent(ntOf(ensemble), unused -> new ArrayList<>())
                        .add(ensemble));
        var lines = new ArrayList<Line<T>>();
        byNt.forEach((nt, group) -> Trait.split(group, List.of(Trait.values())).entrySet().stream()
                .map(part -> along(nt, part.getKey(), part.getValue()))
                .sorted(Comparator.comparingInt((Line<T> line) -> -line.size())
                        .thenComparingLong(line -> -line.sites()))
                .forEach(lines::add));
        return lines;
    }

    /** The same, and the user is told what was set apart. */
    public static <T extends Placed> List<Line<T>> of(List<T> ensembles, Notices notices) {
        List<Line<T>> lines = of(ensembles);
        tellApart(lines, notices);
        for (Line<T> line : lines) {
            if (!line.twins.isEmpty()) {
                notices.note("Curves in T leave out " + Names.of(line.twins)
                        + ": they take one ensemble at each temperature.");
            }
        }
        return lines;
    }

    /** Tells the user which lines share their Nt, and what sets them apart. */
    public static <T extends Placed> void tellApart(List<Line<T>> lines, Notices notices) {
        lines.stream()
                .filter(line -> !line.apart.isEmpty())
                .collect(Collectors.groupingBy(Line::extent, TreeMap::new, Collectors.toList()))
                .forEach((extent, same) -> notices.note("The ensembles of " + extent + " make " + same.size()
                        + " lines, which no curve joins: "
                        + Names.list(same.stream()
                                .map(line -> line.apart + " (" + Names.of(line.members) + ")")
                                .toList())
                        + ". The column 'line' tells them apart."));
    }

    /** The extent in time, or the label that stands for it. */
    public static Cell ntOf(Placed ensemble) {
        return ensemble.lineage()
                .label()
                .map(label -> label.equals(Lineage.CONTINUUM) ? Cell.of(Double.POSITIVE_INFINITY) : Cell.of(label))
                .orElseGet(
                        () -> ensemble.nt().isPresent() ? Cell.of(ensemble.nt().getAsInt()) : Cell.empty());
    }

    /** ln T with the error of its scale. */
    public static Estimate logTemperature(Placed ensemble) {
        return Estimate.exact(Math.log(ensemble.temperature().orElseThrow()))
                .plus(ensemble.lineage().scale().shift());
    }

    private static <T extends Placed> Line<T> along(Cell nt, String apart, List<T> ensembles) {
        var members = new TreeMap<Double, T>();
        var twins = new ArrayList<T>();
        for (T ensemble : ensembles) {
            double temperature = ensemble.temperature().orElseThrow();
            if (members.subMap(temperature * (1 - SAME), temperature * (1 + SAME))
                    .isEmpty()) {
                members.put(temperature, ensemble);
            } else {
                twins.add(ensemble);
            }
        }
        return new Line<>(nt, apart, List.copyOf(members.values()), List.copyOf(twins));
    }

    /** For messages, such as "Nt = 6, 32x32x32". No other line of the run has it. */
    public String name() {
        return extent() + (apart.isEmpty() ? "" : ", " + apart);
    }

    public int size() {
        return members.size();
    }

    /** The members and their twins, from the coldest. A fit may take them all. */
    public List<T> all() {
        return Stream.concat(members.stream(), twins.stream())
                .sorted(Comparator.comparingDouble(one -> one.temperature().orElseThrow()))
                .toList();
    }

    /** In MeV. */
    public List<Double> temperatures() {
        return members.stream()
                .map(member -> member.temperature().orElseThrow())
                .toList();
    }

    public List<Estimate> logTemperatures() {
        return members.stream().map(Line::logTemperature).toList();
    }

    public double coldest() {
        return members.get(0).temperature().orElseThrow();
    }

    public double hottest() {
        return members.get(size() - 1).temperature().orElseThrow();
    }

    /** Up to rounding. */
    public boolean covers(double temperature) {
        return temperature >= coldest() * (1 - SAME) && temperature <= hottest() * (1 + SAME);
    }

    private String extent() {
        return nt.number().isPresent()
                ? "Nt = " + NumberText.plain(nt.number().getAsDouble())
                : Optional.of(nt.toString()).filter(label -> !label.isEmpty()).orElse("unknown Nt");
    }

    private long sites() {
        return members.get(0)
                .lattice()
                .map(box -> (long) box.nx() * box.ny() * box.nz())
                .orElse(0L);
    }
}
