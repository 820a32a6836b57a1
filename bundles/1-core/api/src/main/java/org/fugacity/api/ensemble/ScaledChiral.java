package org.fugacity.api.ensemble;

import java.util.Optional;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Series;

/**
 * The chiral quantities that compare across temperatures and have a continuum limit, in units of f_K^4.
 *
 * @param orderParameter M = 2 (m_h Sigma_l - m_l Sigma_h)/f_K^4
 * @param secondOrder its terms of second order in mu_B/T, mu_Q/T and mu_S/T
 * @param susceptibility m_h^2 chi_disconnected/f_K^4
 * @param kaonScale whether the scale gave a f_K; if not, it is the lattice spacing times the physical f_K
 */
public record ScaledChiral(
        Estimate orderParameter, Optional<Series> secondOrder, Optional<Estimate> susceptibility, boolean kaonScale) {}
