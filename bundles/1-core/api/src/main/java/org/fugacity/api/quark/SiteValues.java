package org.fugacity.api.quark;

import java.util.Arrays;
import org.fugacity.lattice.Team;

/** Reads or fills the values of one site of a {@link HalfField}. The array is used again for the next site. */
@FunctionalInterface
public interface SiteValues {
    void accept(int halfIndex, double[] values);

    /** Calls the body with zeros for each site from {@code from} up to, not including, {@code to}. */
    static void forEach(int from, int to, Team team, SiteValues body) {
        team.forRanges(to - from, 256, (first, last) -> {
            double[] values = new double[HalfField.REALS_PER_SITE];
            for (int site = from + first; site < from + last; site++) {
                Arrays.fill(values, 0);
                body.accept(site, values);
            }
        });
    }
}
