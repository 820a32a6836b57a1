package org.fugacity.api.quark;

/** A gauge-covariant map from one field of links to another: a step of a {@link LinkChain}. */
public sealed interface LinkMap {
    /** Each link becomes a weighted sum of paths between its ends. */
    record Fatten(PathWeights weights) implements LinkMap {}

    /** Each link V becomes V (V^+ V)^(-1/2), the nearest matrix in U(3). */
    record ProjectToU3() implements LinkMap {}
}
