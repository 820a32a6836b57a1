package org.fugacity.generation.dynamics;

import org.fugacity.generation.rational.PartialFractions;
import org.fugacity.links.kernels.LaneArray;

/** A term phi^+ r(Q) phi of the action in the molecular dynamics. */
record QuarkTerm(LaneArray phi, PartialFractions r) {}
