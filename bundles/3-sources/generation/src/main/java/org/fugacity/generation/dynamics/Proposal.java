package org.fugacity.generation.dynamics;

import java.util.OptionalDouble;
import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.GaugeLoops;

/** Where a trajectory ended, and by how much it changed the energy; the R algorithm has no energy. */
public record Proposal(GaugeField links, GaugeLoops loops, OptionalDouble deltaH) {}
