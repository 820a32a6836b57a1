package org.fugacity.api.ensemble;

import java.util.Optional;
import org.fugacity.numerics.Estimate;

/**
 * The derivatives by ln a of beta, am_l, am_h and u0 along the trajectory of constant physics.
 *
 * @param u0 may be absent if no action has u0
 */
public record Slopes(Estimate beta, Estimate light, Estimate heavy, Optional<Estimate> u0) {}
