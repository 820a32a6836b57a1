package org.fugacity.pipeline.store;

import org.fugacity.api.ensemble.Traces;

/**
 * A finished unit.
 *
 * @param target the residual that was asked for; it serves that and any looser one
 */
public record StoredUnit(Unit unit, double target, Effort effort, Traces traces) {}
