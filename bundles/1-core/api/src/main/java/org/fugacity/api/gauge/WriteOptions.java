package org.fugacity.api.gauge;

import java.nio.ByteOrder;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * How to write a file. What is left empty is as the format prefers.
 *
 * @param format milc, nersc, ildg, scidac, openqcd, or that of another {@link GaugeWriter}
 * @param info recorded in the header or the .info file, as far as the format has room for it
 */
public record WriteOptions(String format, OptionalInt precision, Optional<ByteOrder> byteOrder, GaugeInfo info) {
    public static WriteOptions of(String format, GaugeInfo info) {
        return new WriteOptions(format, OptionalInt.empty(), Optional.empty(), info);
    }
}
