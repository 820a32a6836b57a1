package org.fugacity.kernels.layout;

import java.util.Arrays;
import org.fugacity.api.InputException;
import org.fugacity.api.quark.HalfField;
import org.fugacity.api.quark.SiteValues;
import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Su3;
import org.fugacity.lattice.Team;

/** What the kernels of the processor and of devices need alike of a lattice's sites. */
public final class Sites {
    /** The links of one parity must fit a Java array. */
    private static final int MOST = 2 * ((Integer.MAX_VALUE - 64) / (Stencil.ALL_HOPS * Su3.REALS));

    private Sites() {}

    public static void requireMeasurable(Lattice lattice) {
        if (!lattice.holdsStaggeredQuarks() || lattice.volume() > MOST) {
            throw new InputException(
                    "staggered quarks cannot be measured on " + lattice,
                    "Use even extents of 4 or more, and at most " + MOST + " sites.");
        }
    }

    /** The gauge field and four smeared ones. */
    public static long smearingBytes(Lattice lattice) {
        return 5 * GaugeField.bytes(lattice);
    }

    /** Calls the body with zeros for each site from {@code from} up to, not including, {@code to}. */
    public static void forEach(int from, int to, Team team, SiteValues body) {
        team.forRanges(to - from, 256, (first, last) -> {
            double[] values = new double[HalfField.REALS_PER_SITE];
            for (int site = from + first; site < from + last; site++) {
                Arrays.fill(values, 0);
                body.accept(site, values);
            }
        });
    }
}
