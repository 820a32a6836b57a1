package org.fugacity.api.source;

import java.util.Optional;
import java.util.OptionalDouble;
import org.fugacity.api.ensemble.Coefficients;
import org.fugacity.lattice.Lattice;

/** Taylor coefficients that were computed elsewhere, with the temperature and lattice if they came along. */
public record CoefficientSupply(Coefficients coefficients, OptionalDouble temperature, Optional<Lattice> lattice)
        implements Supply {}
