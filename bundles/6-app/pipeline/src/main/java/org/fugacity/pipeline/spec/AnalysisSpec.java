package org.fugacity.pipeline.spec;

import org.fugacity.pipeline.plugins.Choice;

/** An entry of {@code analyses}. Its tables' file names begin with the name. */
public record AnalysisSpec(String name, Choice choice) {}
