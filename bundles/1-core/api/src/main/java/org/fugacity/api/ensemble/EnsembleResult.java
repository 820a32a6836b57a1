package org.fugacity.api.ensemble;

import java.util.Optional;
import org.fugacity.lattice.Lattice;

/** One ensemble as analyses see it. Statistics and the lattice may be absent if it came from a table. */
public record EnsembleResult(
        String name,
        Parameters parameters,
        Optional<Lattice> lattice,
        Coefficients coefficients,
        Optional<Statistics> statistics) {}
