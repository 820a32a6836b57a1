package org.fugacity.api.run;

import org.fugacity.api.Plugin;

/** The slot {@code executor}. */
public interface ExecutorPlugin<S extends Record> extends Plugin<S, Executor> {}
