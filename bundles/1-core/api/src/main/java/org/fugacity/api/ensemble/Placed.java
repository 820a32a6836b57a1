package org.fugacity.api.ensemble;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.fugacity.lattice.Lattice;

/** An ensemble's place among the others, which is known before anything is measured. */
public interface Placed {
    String name();

    Parameters parameters();

    Optional<Lattice> lattice();

    Lineage lineage();

    default boolean isAtZeroMu() {
        return parameters().imaginaryMu().isZero();
    }

    /** Whether analyses take it by itself: it is at zero mu, and no joint fit stands for it. */
    default boolean standsAlone() {
        return isAtZeroMu() && lineage().scan().isEmpty();
    }

    /** In MeV. */
    default OptionalDouble temperature() {
        return parameters().temperature();
    }

    default OptionalInt nt() {
        return lattice()
                .map(known -> OptionalInt.of(known.nt()))
                .orElse(lineage().nt());
    }

    /** m_h/m_l. */
    default OptionalDouble massRatio() {
        return parameters()
                .masses()
                .map(masses -> OptionalDouble.of(masses.heavy() / masses.light()))
                .orElse(lineage().massRatio());
    }
}
