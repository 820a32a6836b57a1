package org.fugacity.api.quark;

import org.fugacity.api.Plugin;

/** The slot {@code operator}. */
public interface OperatorPlugin<S extends Record> extends Plugin<S, Operator> {}
