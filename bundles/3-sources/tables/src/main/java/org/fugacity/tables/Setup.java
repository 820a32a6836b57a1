package org.fugacity.tables;

import java.util.ArrayList;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.fugacity.api.ensemble.Lineage;
import org.fugacity.api.ensemble.Scale;
import org.fugacity.lattice.Lattice;
import org.fugacity.numerics.Estimate;
import org.fugacity.text.NumberText;

/**
 * What a table's row says of the simulation that it comes from. Rows that differ in it are of different lines.
 *
 * @param massRatio the heavy mass over the light one
 * @param label empty if there is none
 */
record Setup(OptionalInt nt, OptionalInt ns, OptionalDouble massRatio, String label) {
    static final Setup NONE = new Setup(OptionalInt.empty(), OptionalInt.empty(), OptionalDouble.empty(), "");

    private static final Pattern CONTINUUM = Pattern.compile("(?i)inf(inity)?|∞|cont(inuum|\\.)?");

    /** Whether nothing that it says contradicts these extents. */
    boolean allows(Lattice lattice) {
        return nt.orElse(lattice.nt()) == lattice.nt() && ns.orElse(lattice.nx()) == lattice.nx();
    }

    Optional<Lattice> lattice() {
        int side = ns.orElse(0);
        return nt.stream()
                .filter(extent -> side > 0 && (double) side * side * side * extent <= Lattice.MAX_VOLUME)
                .mapToObj(extent -> new Lattice(side, side, side, extent))
                .findAny();
    }

    /** A label stands for Nt only where there is none. */
    Lineage lineage(Estimate temperatureShift) {
        return new Lineage(
                Optional.of(CONTINUUM.matcher(label).matches() ? Lineage.CONTINUUM : label)
                        .filter(text -> !text.isEmpty() && nt.isEmpty()),
                nt,
                massRatio,
                Optional.empty(),
                Optional.of(label).filter(text -> !text.isEmpty() && nt.isPresent()),
                new Scale(Optional.empty(), OptionalDouble.empty(), temperatureShift));
    }

    /** What tells it from other lines of its Nt, to follow the name of its table. */
    String besideNt() {
        String rest = new Setup(OptionalInt.empty(), ns, massRatio, label).toString();
        return rest.isEmpty() ? "" : " " + rest;
    }

    /** Such as nt8-ns32-m27, for the names of ensembles. */
    @Override
    public String toString() {
        var parts = new ArrayList<String>();
        nt.ifPresent(extent -> parts.add("nt" + extent));
        ns.ifPresent(extent -> parts.add("ns" + extent));
        massRatio.ifPresent(ratio -> parts.add("m" + NumberText.plain(ratio, 4)));
        if (!label.isEmpty()) {
            parts.add(label.replaceAll("[^\\p{L}\\p{N}_.+-]+", "_"));
        }
        return String.join("-", parts);
    }
}
