package org.fugacity.api.quark;

import org.fugacity.lattice.Lattice;

/** The width of a field's numbers. */
public enum Precision {
    SINGLE(Float.BYTES),
    DOUBLE(Double.BYTES);

    private final int bytes;

    Precision(int bytes) {
        this.bytes = bytes;
    }

    /** The memory of one {@link HalfField}. */
    public long halfFieldBytes(Lattice lattice) {
        return (long) bytes * HalfField.REALS_PER_SITE * lattice.halfVolume();
    }
}
