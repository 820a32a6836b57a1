package org.fugacity.continuum;

import org.fugacity.numerics.Estimate;

/**
 * One ensemble's value of a quantity. The temperature is in MeV.
 *
 * @param error that of the value, or NaN if it is unknown
 */
record Datum(double temperature, int nt, Estimate value, double error) {
    Datum(double temperature, int nt, Estimate value) {
        this(temperature, nt, value, value.error().orElse(Double.NaN));
    }
}
