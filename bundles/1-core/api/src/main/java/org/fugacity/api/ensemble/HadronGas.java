package org.fugacity.api.ensemble;

/** The service that gives the hadron resonance gas of the list that comes with the product. */
public interface HadronGas {
    /** All terms from order zero up to this one, at a temperature in MeV. */
    Coefficients coefficients(double temperature, int order);
}
