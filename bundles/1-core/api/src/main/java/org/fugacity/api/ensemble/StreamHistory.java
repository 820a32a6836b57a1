package org.fugacity.api.ensemble;

/**
 * Something that was observed after every trajectory of an ensemble's streams. That is denser than the configurations,
 * and so tells more of the autocorrelation.
 *
 * @param values at the configurations that are reduced, in their order; not copied
 * @param time its tau_int in configurations, as all trajectories show it
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record StreamHistory(double[] values, double time) {}
