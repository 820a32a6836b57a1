package org.fugacity.api.ensemble;

import org.fugacity.api.Plugin;

/** The slot {@code gauge-action}. */
public interface GaugeActionPlugin<S extends Record> extends Plugin<S, GaugeAction> {}
