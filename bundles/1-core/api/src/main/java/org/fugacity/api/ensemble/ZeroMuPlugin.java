package org.fugacity.api.ensemble;

import org.fugacity.api.Plugin;

/** The slot {@code zero-mu}. */
public interface ZeroMuPlugin<S extends Record> extends Plugin<S, ZeroMu> {}
