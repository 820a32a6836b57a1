package org.fugacity.low.modes;

import org.fugacity.api.quark.HalfField;
import org.fugacity.api.quark.Precision;
import org.fugacity.api.quark.Workspace;
import org.fugacity.lattice.Seed;

/** Start vectors, which are the same on every configuration. */
final class RandomBlocks {
    private static final Seed SEED = Seed.of(0).derive("low modes");

    private RandomBlocks() {}

    /** The block with this number: entries uniform between -1 and 1, in single precision. */
    static HalfField take(Workspace workspace, int number) {
        HalfField block = workspace.take(Precision.SINGLE);
        Seed seed = SEED.derive(number);
        block.writeSites(0, workspace.lattice().halfVolume(), workspace.team(), (site, values) -> {
            for (int k = 0; k < values.length; k += 2) {
                long bits = seed.bits((long) site * values.length + k);
                values[k] = (int) bits * 0x1p-31;
                values[k + 1] = (int) (bits >> 32) * 0x1p-31;
            }
        });
        return block;
    }
}
