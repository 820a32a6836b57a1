package org.fugacity.gauge.io.source;

import java.util.List;
import org.fugacity.api.source.Configuration;
import org.fugacity.api.source.GaugeSupply;
import org.fugacity.lattice.Lattice;

/** Configurations that all exist already. */
record ConfigurationList(Lattice lattice, List<Configuration> configurations) implements GaugeSupply {}
