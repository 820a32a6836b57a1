package org.fugacity.samples;

import java.math.BigDecimal;
import java.util.stream.DoubleStream;

/** Tells numbers that can agree by chance from those that cannot. */
final class Digits {
    private static final int TELLING = 14;
    private static final int VALUES_LOOKED_AT = 64;

    private Digits() {}

    /** Whether the different sizes among them have so many digits that only a copy can have the same. */
    static boolean areTelling(DoubleStream values) {
        return values.filter(Double::isFinite)
                        .map(Math::abs)
                        .distinct()
                        .limit(VALUES_LOOKED_AT)
                        .mapToInt(value ->
                                BigDecimal.valueOf(value).stripTrailingZeros().precision())
                        .sum()
                >= TELLING;
    }
}
