package org.fugacity.api.gauge;

import java.nio.ByteOrder;

/**
 * How real numbers are stored.
 *
 * @param precision 32 or 64 bits
 */
public record Encoding(int precision, ByteOrder byteOrder) {
    public static final Encoding BIG_32 = new Encoding(32, ByteOrder.BIG_ENDIAN);
    public static final Encoding BIG_64 = new Encoding(64, ByteOrder.BIG_ENDIAN);
    public static final Encoding LITTLE_32 = new Encoding(32, ByteOrder.LITTLE_ENDIAN);
    public static final Encoding LITTLE_64 = new Encoding(64, ByteOrder.LITTLE_ENDIAN);

    public Encoding {
        if (precision != 32 && precision != 64) {
            throw new IllegalArgumentException("the precision is 32 or 64, not " + precision);
        }
    }

    public boolean isBigEndian() {
        return byteOrder.equals(ByteOrder.BIG_ENDIAN);
    }

    @Override
    public String toString() {
        return precision + "-bit " + (isBigEndian() ? "big" : "little") + "-endian";
    }
}
