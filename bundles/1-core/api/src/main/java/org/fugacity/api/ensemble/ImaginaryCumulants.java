package org.fugacity.api.ensemble;

import org.fugacity.numerics.Series;

/**
 * The Taylor series in mu/T about an ensemble's {@link ImaginaryMu}, from the first order on. A term of odd order is
 * imaginary, and is given by its imaginary part, so {@link Series#cumulant} is the number that tables show.
 *
 * @param pressure of p/T^4, in any basis
 * @param interaction of I/T^4; empty where the input did not allow it
 */
public record ImaginaryCumulants(Series pressure, Series interaction) {}
