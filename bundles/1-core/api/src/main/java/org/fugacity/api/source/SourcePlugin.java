package org.fugacity.api.source;

import org.fugacity.api.Plugin;

/** The slot {@code source}. */
public interface SourcePlugin<S extends Record> extends Plugin<S, Source> {}
