package org.fugacity.numerics.scan;

import org.fugacity.numerics.Estimate;

/** A measured cumulant. Those of different ensembles are taken as independent when they are weighed. */
public record Datum(String ensemble, Site site, Estimate value) {
    Datum folded() {
        return new Datum(ensemble, site.folded(), value.times(site.sign()));
    }

    /** The error by which it scatters; NaN if that is unknown. */
    double noise() {
        return value.noise().error().orElse(Double.NaN);
    }

    /** Whether it can tell a fit anything. A table may give the density at pi as the zero that it is. */
    public boolean tells() {
        return value.isKnown() && !site.vanishes() && !(site.isOdd() && value.value() == 0 && noise() == 0);
    }
}
