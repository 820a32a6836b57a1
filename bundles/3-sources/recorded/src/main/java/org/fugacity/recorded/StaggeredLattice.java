package org.fugacity.recorded;

import java.nio.file.Path;
import org.fugacity.api.InputException;
import org.fugacity.lattice.Lattice;

/** The refusal of a lattice that can be read and converted, but not measured. */
public final class StaggeredLattice {
    public static final String UNFIT = "which has an odd extent or one below 4";
    public static final String REMEDY = "Staggered quarks need every extent even and at least 4.";

    private StaggeredLattice() {}

    public static void require(Path file, Lattice lattice) {
        if (!lattice.holdsStaggeredQuarks()) {
            throw new InputException(file, "holds a " + lattice + " lattice, " + UNFIT, REMEDY);
        }
    }
}
