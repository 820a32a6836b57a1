package org.fugacity.estimators;

import java.util.List;
import org.fugacity.lattice.Parity;

/** The sites on which sources live. */
enum Support {
    ALL_SITES,
    EVEN_SITES;

    List<Parity> parities() {
        return this == ALL_SITES ? List.of(Parity.EVEN, Parity.ODD) : List.of(Parity.EVEN);
    }

    /** The whole trace over the part on these sites. */
    double weight() {
        return this == ALL_SITES ? 1 : 2;
    }
}
