package org.fugacity.api.analysis;

import org.fugacity.api.Plugin;

/** An entry of {@code analyses}. With no such key, each installed one that the input allows is made, with its defaults. */
public interface AnalysisPlugin<S extends Record> extends Plugin<S, Analysis> {}
