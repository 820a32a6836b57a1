package org.fugacity.kernels.opencl;

import static org.fugacity.api.quark.HalfField.REALS_PER_SITE;
import static org.fugacity.api.quark.HalfField.SOURCES;

import java.nio.ByteBuffer;
import java.util.Objects;
import org.fugacity.api.quark.HalfField;
import org.fugacity.api.quark.Precision;
import org.fugacity.api.quark.SiteValues;
import org.fugacity.kernels.layout.Sites;
import org.fugacity.lattice.Team;
import org.lwjgl.system.MemoryUtil;

/** Moves a range of a field's sites between host and device. */
final class SiteTransfer {
    /** The sites of one transfer: all of 32x32x32x8. Larger lattices take several, to bound the host's memory. */
    private static final int MOST_SITES = 1 << 17;

    static final long MOST_BYTES = (long) MOST_SITES * REALS_PER_SITE * Double.BYTES;

    private final DeviceField field;
    private final int realBytes;
    private final int siteBytes;

    SiteTransfer(DeviceField field) {
        this.field = field;
        this.realBytes = field.precision() == Precision.SINGLE ? Float.BYTES : Double.BYTES;
        this.siteBytes = REALS_PER_SITE * realBytes;
    }

    void read(int from, int to, SiteValues reader) {
        double[] values = new double[REALS_PER_SITE];
        inPieces(from, to, (first, last, bytes) -> {
            field.grid().queue.read(field.buffer(), (long) first * siteBytes, bytes);
            for (int site = first; site < last; site++) {
                for (int k = 0; k < REALS_PER_SITE; k++) {
                    int at = (site - first) * siteBytes + k * realBytes;
                    values[onHost(k)] = realBytes == Float.BYTES ? bytes.getFloat(at) : bytes.getDouble(at);
                }
                reader.accept(site, values);
            }
        });
    }

    void write(int from, int to, Team team, SiteValues writer) {
        inPieces(from, to, (first, last, bytes) -> {
            Sites.forEach(first, last, team, (site, values) -> {
                writer.accept(site, values);
                for (int k = 0; k < REALS_PER_SITE; k++) {
                    int at = (site - first) * siteBytes + k * realBytes;
                    if (realBytes == Float.BYTES) {
                        bytes.putFloat(at, (float) values[onHost(k)]);
                    } else {
                        bytes.putDouble(at, values[onHost(k)]);
                    }
                }
            });
            field.grid().queue.write(field.buffer(), (long) first * siteBytes, bytes);
        });
    }

    /** Where the host has a site's k-th real number. On the device, real and imaginary parts alternate. */
    private static int onHost(int k) {
        return HalfField.index(k / (2 * SOURCES), k / 2 % SOURCES) + k % 2 * SOURCES;
    }

    private void inPieces(int from, int to, Piece piece) {
        Objects.checkFromToIndex(from, to, field.grid().lattice.halfVolume());
        for (int first = from; first < to; first += MOST_SITES) {
            int last = Math.min(to, first + MOST_SITES);
            ByteBuffer bytes = MemoryUtil.memAlloc((last - first) * siteBytes);
            try {
                piece.move(first, last, bytes);
            } finally {
                MemoryUtil.memFree(bytes);
            }
        }
    }

    private interface Piece {
        void move(int first, int last, ByteBuffer bytes);
    }
}
