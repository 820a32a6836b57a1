package org.fugacity.api.quark;

import java.util.List;

/**
 * How a quark action makes its links. The gauge links pass through the inner maps; the result is fattened for the hops
 * of one site, and multiplied along straight lines for those of three. The staggered phases come last, and no weight
 * includes them.
 *
 * @param naik the weight of the straight path of three links
 * @param tadpoles whether a path of L links is divided by u0^(L-1)
 */
public record LinkChain(List<LinkMap> inner, PathWeights fat, double naik, boolean tadpoles) {
    /** @throws IllegalArgumentException if the maps do not fit together */
    public LinkChain {
        inner = List.copyOf(inner);
        require(inner.isEmpty() || !tadpoles, "tadpole factors go with one level of smearing");
        boolean unitary = true;
        for (LinkMap map : inner) {
            if (map instanceof LinkMap.Fatten fatten) {
                require(unitary || fatten.weights().lepage() == 0, "the Lepage term needs unitary links");
                unitary = false;
            } else {
                require(!unitary, "a projection follows a fattening");
                unitary = true;
            }
        }
        require(unitary || fat.lepage() == 0, "the Lepage term needs unitary links");
    }

    private static void require(boolean condition, String rule) {
        if (!condition) {
            throw new IllegalArgumentException(rule);
        }
    }
}
