package org.fugacity.gauge.io.source;

import org.fugacity.api.Setting;
import org.fugacity.api.SettingException;
import org.fugacity.gauge.io.StaggeredLattice;
import org.fugacity.lattice.Lattice;

/** The settings of the source {@code unit}. */
public record UnitSettings(
        @Setting("The extents x, y, z, t") Lattice dims) {
    public UnitSettings {
        if (!dims.holdsStaggeredQuarks()) {
            throw new SettingException("dims", "is " + dims + ", " + StaggeredLattice.UNFIT, StaggeredLattice.REMEDY);
        }
    }
}
