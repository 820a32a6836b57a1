package org.fugacity.gauge.io.format;

import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.zip.CRC32;

/** The pair of sums of MILC and SciDAC: the XOR of the words w_i, rotated left by i mod 29 and by i mod 31. */
final class RotatedSums {
    private int sum29;
    private int sum31;
    private int signs29;
    private int signs31;
    private int rank29;
    private int rank31;

    static String text(int sum29, int sum31) {
        return HexFormat.of().toHexDigits(sum29) + " " + HexFormat.of().toHexDigits(sum31);
    }

    /** MILC's checksum is over the links as 32-bit words. */
    void addWords(ByteBuffer data, int from, int to) {
        for (int at = from; at < to; at += Integer.BYTES) {
            add(data.getInt(at));
        }
    }

    /** SciDAC's is over the CRC-32 of each stored site. */
    void addCrc(ByteBuffer data, int from, int to) {
        var crc = new CRC32();
        crc.update(data.array(), data.arrayOffset() + from, to - from);
        add((int) crc.getValue());
    }

    private void add(int word) {
        int rotated29 = Integer.rotateLeft(word, rank29);
        int rotated31 = Integer.rotateLeft(word, rank31);
        sum29 ^= rotated29;
        sum31 ^= rotated31;
        signs29 ^= rotated29 | ((word >> 31) << rank29);
        signs31 ^= rotated31 | ((word >> 31) << rank31);
        rank29 = rank29 == 28 ? 0 : rank29 + 1;
        rank31 = rank31 == 30 ? 0 : rank31 + 1;
    }

    int sum29() {
        return sum29;
    }

    int sum31() {
        return sum31;
    }

    String text() {
        return text(sum29, sum31);
    }

    /** The sums as MILC took them around 1999, when the right shift of the rotation spread the word's sign. */
    String signedText() {
        return text(signs29, signs31);
    }
}
