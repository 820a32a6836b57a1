package org.fugacity.generation.dynamics;

import org.fugacity.api.ensemble.GaugeAction;
import org.fugacity.api.ensemble.Masses;

/** All that fixes the distribution of the gauge field. */
public record Couplings(GaugeAction.LoopWeights gauge, Masses masses, double u0) {}
