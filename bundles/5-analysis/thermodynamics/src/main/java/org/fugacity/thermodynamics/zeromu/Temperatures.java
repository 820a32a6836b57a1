package org.fugacity.thermodynamics.zeromu;

import org.fugacity.api.InputException;
import org.fugacity.api.ensemble.Parameters;

/** The temperature that a zero-mu plug-in cannot do without. */
final class Temperatures {
    private Temperatures() {}

    static double required(String plugin, String ensemble, Parameters parameters) {
        return parameters
                .temperature()
                .orElseThrow(() -> new InputException(
                        ensemble + ": zero-mu " + plugin + " needs the ensemble's temperature.",
                        "Give 'temperature' in MeV, or a trajectory and 'beta'."));
    }
}
