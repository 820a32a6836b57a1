package org.fugacity.api.quark;

import org.fugacity.api.RunException;

/** A solver that is ready for one configuration, at any mass. Several threads call it at once, each with its own workspace. */
@FunctionalInterface
public interface Inverter {
    /**
     * Overwrites x with M^-1 b for all 16 sources. Both are in double precision, and b is unchanged. A source that is
     * zero has the solution zero.
     *
     * @return the iterations spent on the block; 0 for a direct method
     * @throws RunException if a source misses the residual, naming the mass and the residual reached
     */
    int solve(QuarkMatrix matrix, QuarkField b, QuarkField x);
}
