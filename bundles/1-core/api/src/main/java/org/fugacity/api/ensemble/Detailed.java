package org.fugacity.api.ensemble;

/** What a source or a reduction gives, with all else that it knows of the ensemble. */
public record Detailed<T>(T value, EnsembleDetails details) {}
