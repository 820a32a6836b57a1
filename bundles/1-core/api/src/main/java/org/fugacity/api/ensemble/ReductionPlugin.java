package org.fugacity.api.ensemble;

import org.fugacity.api.Plugin;

/** The slot {@code reduction}. */
public interface ReductionPlugin<S extends Record> extends Plugin<S, Reduction> {}
