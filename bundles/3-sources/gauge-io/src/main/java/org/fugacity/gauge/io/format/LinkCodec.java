package org.fugacity.gauge.io.format;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import org.fugacity.api.gauge.Encoding;
import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Su3;
import org.fugacity.lattice.Team;

/**
 * Moves links between a field and a stream, a few sites at a time. A stored site holds four matrices, row by row.
 *
 * @param rows 3, or 2 if the third is left out
 */
record LinkCodec(Encoding encoding, int rows) {
    private static final int CHUNK_SITES = 256;

    /** The four links of each site, x fastest, in the order x, y, z, t. */
    static final LinkOrder PLAIN = index -> index;

    /** Takes no checksum. */
    static final SiteSum NO_SUM = (data, from, to) -> {};

    LinkCodec(Encoding encoding) {
        this(encoding, 3);
    }

    int siteBytes() {
        return 4 * 6 * rows * encoding.precision() / Byte.SIZE;
    }

    long bytes(Lattice lattice) {
        return (long) siteBytes() * lattice.volume();
    }

    void read(InputStream in, GaugeField field, LinkOrder order, SiteSum sum) throws IOException {
        byte[] bytes = new byte[CHUNK_SITES * siteBytes()];
        ByteBuffer chunk = ByteBuffer.wrap(bytes).order(encoding.byteOrder());
        int volume = field.lattice().volume();
        for (int first = 0; first < volume; first += CHUNK_SITES) {
            Team.stopIfInterrupted();
            int sites = Math.min(CHUNK_SITES, volume - first);
            chunk.clear();
            if (in.readNBytes(bytes, 0, sites * siteBytes()) < sites * siteBytes()) {
                throw new EOFException();
            }
            for (int index = 4 * first; index < 4 * (first + sites); index++) {
                int link = order.link(index);
                decode(chunk, field.links(link % 4), Su3.REALS * (link / 4));
            }
            add(chunk, sites, sum);
        }
    }

    void write(OutputStream out, GaugeField field, LinkOrder order, SiteSum sum) throws IOException {
        byte[] bytes = new byte[CHUNK_SITES * siteBytes()];
        ByteBuffer chunk = ByteBuffer.wrap(bytes).order(encoding.byteOrder());
        int volume = field.lattice().volume();
        for (int first = 0; first < volume; first += CHUNK_SITES) {
            Team.stopIfInterrupted();
            int sites = Math.min(CHUNK_SITES, volume - first);
            chunk.clear();
            for (int index = 4 * first; index < 4 * (first + sites); index++) {
                int link = order.link(index);
                encode(chunk, field.links(link % 4), Su3.REALS * (link / 4));
            }
            add(chunk, sites, sum);
            out.write(bytes, 0, sites * siteBytes());
        }
    }

    /** Takes the checksum that the field will have, for headers that come before the data. */
    <S extends SiteSum> S sum(GaugeField field, S sum) throws IOException {
        write(OutputStream.nullOutputStream(), field, PLAIN, sum);
        return sum;
    }

    private void add(ByteBuffer chunk, int sites, SiteSum sum) {
        for (int site = 0; site < sites; site++) {
            sum.add(chunk, site * siteBytes(), (site + 1) * siteBytes());
        }
    }

    private void decode(ByteBuffer chunk, double[] links, int at) {
        boolean single = encoding.precision() == Float.SIZE;
        for (int k = at; k < at + 6 * rows; k++) {
            links[k] = single ? chunk.getFloat() : chunk.getDouble();
        }
        if (rows == 2) {
            Su3.completeThirdRow(links, at);
        }
    }

    private void encode(ByteBuffer chunk, double[] links, int at) {
        boolean single = encoding.precision() == Float.SIZE;
        for (int k = at; k < at + 6 * rows; k++) {
            if (single) {
                chunk.putFloat((float) links[k]);
            } else {
                chunk.putDouble(links[k]);
            }
        }
    }

    /** Which link a file holds where. */
    @FunctionalInterface
    interface LinkOrder {
        /** Returns 4 site + mu for the file's matrix with this index. */
        int link(int index);
    }

    /** A checksum that is given the stored sites in turn, in a buffer of the file's byte order. */
    @FunctionalInterface
    interface SiteSum {
        void add(ByteBuffer data, int from, int to);
    }
}
