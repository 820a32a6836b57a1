package org.fugacity.lattice;

/** Whether x + y + z + t is even or odd. A staggered hop joins sites of opposite parity. */
public enum Parity {
    EVEN,
    ODD;

    public Parity opposite() {
        return this == EVEN ? ODD : EVEN;
    }
}
