package org.fugacity.gauge.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Optional;
import org.fugacity.api.gauge.GaugeInput;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Team;
import org.fugacity.text.Gzip;
import org.fugacity.text.ReadFailure;

/** A file on disk as readers see it: unpacked on the fly if it starts as gzip does. */
final class FileContent implements GaugeInput {
    private static final int HEAD_BYTES = 256;
    private static final int BUFFER_BYTES = 1 << 16;

    /** How far a gzip trailer's length may exceed the expected one and be believed: room for closing records. */
    private static final long TRAILER_SLACK = 1 << 14;

    /** Deflate cannot pack more tightly. */
    private static final long MAX_RATIO = 1032;

    private final Path file;
    private final Optional<Lattice> dims;
    private final long sizeOnDisk;
    private final boolean gzipped;
    private final byte[] head;
    private long unpackedSize = -1;

    FileContent(Path file, Optional<Lattice> dims) throws IOException {
        this.file = file;
        this.dims = dims;
        sizeOnDisk = ReadFailure.requireFile(file).size();
        byte[] start = head(false);
        gzipped = Gzip.begins(start);
        head = gzipped ? head(true) : start;
    }

    @Override
    public Path file() {
        return file;
    }

    @Override
    public Optional<Lattice> dims() {
        return dims;
    }

    @Override
    public ByteBuffer head() {
        return ByteBuffer.wrap(head).asReadOnlyBuffer();
    }

    @Override
    public InputStream openAt(long offset) throws IOException {
        InputStream in = open(gzipped);
        try {
            in.skipNBytes(offset);
            return in;
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }

    @Override
    public boolean isPacked() {
        return gzipped;
    }

    @Override
    public long size(long expected) throws IOException {
        if (!gzipped) {
            return sizeOnDisk;
        }
        if (unpackedSize < 0 && expected <= MAX_RATIO * sizeOnDisk) {
            // The trailer holds the length modulo 2^32.
            long excess = (trailer() - expected) & 0xffffffffL;
            if (excess <= TRAILER_SLACK) {
                return expected + excess;
            }
        }
        return measure();
    }

    /** The true length. Unpacking to the end also verifies gzip's own checksum. */
    long measure() throws IOException {
        if (!gzipped) {
            return sizeOnDisk;
        }
        if (unpackedSize < 0) {
            try (InputStream in = open(true)) {
                byte[] buffer = new byte[BUFFER_BYTES];
                long total = 0;
                for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                    Team.stopIfInterrupted();
                    total += count;
                }
                unpackedSize = total;
            }
        }
        return unpackedSize;
    }

    private long trailer() throws IOException {
        try (FileChannel channel = FileChannel.open(file)) {
            ByteBuffer last = ByteBuffer.allocate(Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
            channel.read(last, sizeOnDisk - Integer.BYTES);
            return Integer.toUnsignedLong(last.getInt(0));
        }
    }

    private byte[] head(boolean unpack) throws IOException {
        try (InputStream in = open(unpack)) {
            return in.readNBytes(HEAD_BYTES);
        }
    }

    private InputStream open(boolean unpack) throws IOException {
        return unpack ? Gzip.open(file) : Channels.newInputStream(FileChannel.open(file));
    }
}
