package org.fugacity.tables;

import java.util.ArrayList;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.fugacity.text.NumberText;

/**
 * What a table's row says of the simulation that it comes from. Rows that differ in it are of different lines.
 *
 * @param massRatio the heavy mass over the light one
 * @param label empty if there is none
 */
record Setup(OptionalInt nt, OptionalInt ns, OptionalDouble massRatio, String label) {
    static final Setup NONE = new Setup(OptionalInt.empty(), OptionalInt.empty(), OptionalDouble.empty(), "");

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
