package org.fugacity.gauge.io.format;

import java.nio.ByteBuffer;
import java.util.zip.CRC32;

/** SciDAC's checksum, over the CRC-32 of each stored site. */
record ScidacSum(RotatedSums sums, CRC32 crc) implements LinkCodec.SiteSum {
    ScidacSum() {
        this(new RotatedSums(), new CRC32());
    }

    @Override
    public void add(ByteBuffer data, int from, int to) {
        crc.reset();
        crc.update(data.array(), data.arrayOffset() + from, to - from);
        sums.add((int) crc.getValue());
    }
}
