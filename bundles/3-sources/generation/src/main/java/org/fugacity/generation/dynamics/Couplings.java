package org.fugacity.generation.dynamics;

import java.util.List;
import org.fugacity.api.ensemble.GaugeAction;
import org.fugacity.api.ensemble.ImaginaryMu;
import org.fugacity.api.ensemble.Masses;
import org.fugacity.api.ensemble.Quark;

/** All that fixes the distribution of the gauge field. */
public record Couplings(GaugeAction.LoopWeights gauge, Masses masses, double u0, ImaginaryMu mu) {
    List<Quark> quarks() {
        return masses.quarks(mu);
    }
}
