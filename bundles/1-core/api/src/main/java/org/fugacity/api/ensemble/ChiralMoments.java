package org.fugacity.api.ensemble;

import java.util.Map;
import java.util.Optional;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Series;

/**
 * An ensemble's order parameters, bare and in lattice units. What its traces do not give is absent.
 *
 * @param light the coefficients of Sigma_l = <tr M_l^-1>/(4 sites) in mu_l/T and mu_h/T, from order zero
 * @param heavy the same for Sigma_h
 * @param upDown each condensate's coefficient of mu_u mu_d/T^2, the one term of second order that those series do not fix
 * @param disconnected (2/4)^2 (<(tr M_l^-1)^2> - <tr M_l^-1>^2)/sites
 * @param polyakov the mean of L, the real part of the Polyakov loop's tr/3
 * @param polyakovSusceptibility Ns^3 (<L^2> - <L>^2)
 */
public record ChiralMoments(
        Series light,
        Series heavy,
        Map<Flavour, Estimate> upDown,
        Optional<Estimate> disconnected,
        Optional<Estimate> polyakov,
        Optional<Estimate> polyakovSusceptibility) {

    public ChiralMoments {
        upDown = Map.copyOf(upDown);
    }

    public Series condensate(Flavour flavour) {
        return flavour.pick(light, heavy);
    }
}
