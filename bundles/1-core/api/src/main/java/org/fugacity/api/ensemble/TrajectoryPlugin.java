package org.fugacity.api.ensemble;

import org.fugacity.api.Plugin;

/** The slot {@code trajectory}. */
public interface TrajectoryPlugin<S extends Record> extends Plugin<S, Trajectory> {}
