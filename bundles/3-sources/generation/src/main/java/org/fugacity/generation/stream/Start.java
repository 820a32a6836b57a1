package org.fugacity.generation.stream;

import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Seed;

/** The links that a stream begins with. */
public enum Start {
    /** Unit links. */
    COLD,

    /** Random links. */
    HOT;

    GaugeField links(Lattice lattice, Seed seed) {
        return this == COLD ? GaugeField.unit(lattice) : GaugeField.random(lattice, seed, 1000);
    }
}
