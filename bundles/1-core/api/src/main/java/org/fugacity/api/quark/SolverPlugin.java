package org.fugacity.api.quark;

import org.fugacity.api.Plugin;

/** The slot {@code solver}. Its settings have the key {@code residual}, which survives a swap. */
public interface SolverPlugin<S extends Record> extends Plugin<S, Solver> {}
