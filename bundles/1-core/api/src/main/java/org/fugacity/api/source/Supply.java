package org.fugacity.api.source;

import org.fugacity.api.ensemble.Parameters;

/** An opened source. An ensemble may enter the pipeline at any of three points. */
public sealed interface Supply permits GaugeSupply, TraceSupply, CoefficientSupply {
    /** The couplings that its files record. They fill what the pipeline leaves open. */
    default Parameters recorded() {
        return Parameters.UNKNOWN;
    }
}
