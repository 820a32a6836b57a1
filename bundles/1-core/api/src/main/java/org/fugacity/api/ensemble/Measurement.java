package org.fugacity.api.ensemble;

import java.util.Optional;
import org.fugacity.lattice.GaugeLoops;

/**
 * All that the reduction needs of one configuration. Source j of the two flavours is one sample.
 *
 * @param loops absent from some logs; the Polyakov loop may be NaN, and so may a loop that the action lacks
 */
public record Measurement(String configuration, String stream, Optional<GaugeLoops> loops, Traces light, Traces heavy) {
    public Traces traces(Flavour flavour) {
        return flavour.pick(light, heavy);
    }
}
