package org.fugacity.api.quark;

import java.util.function.IntToDoubleFunction;

/** The weight of each single path in a fat link: the link, the staples of 3, 5 and 7 links, and Lepage's flat staple of 5. */
public record PathWeights(double one, double three, double five, double seven, double lepage) {
    /** With each weight multiplied by a function of its path's number of links. */
    public PathWeights times(IntToDoubleFunction factor) {
        return new PathWeights(
                one * factor.applyAsDouble(1),
                three * factor.applyAsDouble(3),
                five * factor.applyAsDouble(5),
                seven * factor.applyAsDouble(7),
                lepage * factor.applyAsDouble(5));
    }
}
