package org.fugacity.gauge.io.format;

import java.nio.ByteBuffer;
import org.fugacity.api.gauge.Checksum;

/** MILC's checksum, over the links as 32-bit words. */
record MilcSum(RotatedSums sums) implements LinkCodec.SiteSum {
    MilcSum() {
        this(new RotatedSums());
    }

    @Override
    public void add(ByteBuffer data, int from, int to) {
        for (int at = from; at < to; at += Integer.BYTES) {
            sums.add(data.getInt(at));
        }
    }

    Checksum against(String stored) {
        return new Checksum(stored, stored.equals(sums.signedText()) ? stored : sums.text());
    }
}
