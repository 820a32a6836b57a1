package org.fugacity.api.quark;

import org.fugacity.api.Plugin;

/** The slot {@code estimator}. */
public interface EstimatorPlugin<S extends Record> extends Plugin<S, Estimator> {}
