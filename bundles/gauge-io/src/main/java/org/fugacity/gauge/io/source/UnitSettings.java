package org.fugacity.gauge.io.source;

import org.fugacity.api.Setting;
import org.fugacity.api.SettingException;
import org.fugacity.lattice.Lattice;

/** The settings of the source {@code unit}. */
public record UnitSettings(
        @Setting("The extents x, y, z, t") Lattice dims) {
    static final String EVEN_EXTENTS = "Staggered quarks need every extent even and at least 4.";

    public UnitSettings {
        if (!dims.holdsStaggeredQuarks()) {
            throw new SettingException("dims", "is " + dims + ", which has an odd extent or one below 4", EVEN_EXTENTS);
        }
    }
}
