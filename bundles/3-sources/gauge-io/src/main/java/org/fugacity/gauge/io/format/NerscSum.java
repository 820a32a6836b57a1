package org.fugacity.gauge.io.format;

import java.nio.ByteBuffer;
import java.util.HexFormat;

/** NERSC's checksum: the sum of the stored 32-bit words. */
final class NerscSum implements LinkCodec.SiteSum {
    private int sum;

    @Override
    public void add(ByteBuffer data, int from, int to) {
        for (int at = from; at < to; at += Integer.BYTES) {
            sum += data.getInt(at);
        }
    }

    String text() {
        return HexFormat.of().toHexDigits(sum);
    }
}
