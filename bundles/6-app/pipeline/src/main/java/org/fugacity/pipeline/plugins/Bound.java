package org.fugacity.pipeline.plugins;

/** What a plug-in made, and the registration that it came from. */
public record Bound<T>(Installed from, T worker) {}
