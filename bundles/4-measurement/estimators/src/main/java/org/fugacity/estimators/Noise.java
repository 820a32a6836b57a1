package org.fugacity.estimators;

import org.fugacity.api.quark.HalfField;
import org.fugacity.lattice.Seed;

/** The distribution of a source's entries. Each has mean zero and mean square modulus one. */
public enum Noise {
    GAUSSIAN,
    Z2,
    Z4;

    private static final double ROOT_HALF = Math.sqrt(0.5);

    /** Sets one entry: its real part at an index, and its imaginary part a row further. */
    void draw(Seed source, long entry, double[] values, int at) {
        int imaginary = at + HalfField.SOURCES;
        if (this == GAUSSIAN) {
            values[at] = ROOT_HALF * source.gaussian(2 * entry);
            values[imaginary] = ROOT_HALF * source.gaussian(2 * entry + 1);
            return;
        }
        long bits = source.bits(entry);
        double sign = 1 - (double) (bits & 2);
        double turned = this == Z4 ? (double) (bits & 1) : 0;
        values[at] = sign * (1 - turned);
        values[imaginary] = sign * turned;
    }
}
