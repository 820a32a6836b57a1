package org.fugacity.links;

import org.fugacity.links.kernels.LaneArray;

/**
 * A map of links on the engine, one direction mu at a time. Gradients are in the convention dS = Re tr(gradient^+ dU).
 * A path of L links is divided by u0^(L-1).
 */
interface LinkStage {
    /** out = the image of the links in direction mu. */
    void forward(LaneArray out, LaneArray[] in, int mu, double u0);

    /** Adds to the gradient by all of {@code in}, given that by {@code out} of the last forward pass in direction mu. */
    void pullback(LaneArray[] byIn, LaneArray byOut, LaneArray[] in, int mu, double u0);
}
