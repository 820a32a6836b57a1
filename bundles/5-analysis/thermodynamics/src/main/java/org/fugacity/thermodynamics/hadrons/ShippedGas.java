package org.fugacity.thermodynamics.hadrons;

import java.util.Optional;
import org.fugacity.api.ensemble.Coefficients;
import org.fugacity.api.ensemble.HadronGas;
import org.osgi.service.component.annotations.Component;

/** The gas of the shipped list, for those who compare with it unasked. */
@Component
public final class ShippedGas implements HadronGas {
    private final Gas gas = Gas.of(Optional.empty());

    @Override
    public Coefficients coefficients(double temperature, int order) {
        return gas.coefficients(temperature, order);
    }
}
