package org.fugacity.generation.dynamics;

import org.fugacity.generation.kernels.Reals;
import org.fugacity.generation.rational.PartialFractions;

/** A term phi^+ r(Q) phi of the action in the molecular dynamics. */
record QuarkTerm(Reals phi, PartialFractions r) {}
