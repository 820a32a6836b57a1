package org.fugacity.text;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.fugacity.api.RunException;
import org.jspecify.annotations.Nullable;

/**
 * Bytes that are kept off the heap, in a temporary file that is made once there are many. The file has no name, and goes
 * when this object is closed or collected. Thread-safe.
 */
public final class ScratchFile implements AutoCloseable {
    private static final int BUFFER_BYTES = 1 << 18;

    private @Nullable RandomAccessFile file;
    private long written;

    /** What follows the bytes that are written. */
    private byte[] pending = {};

    private int pendingBytes;

    /** What was read last, and for a reader that goes straight on, what comes next. */
    private byte[] window = {};

    private long windowStart;

    public synchronized long size() {
        return written + pendingBytes;
    }

    /** Adds the buffer's bytes before its position. */
    public synchronized void append(ByteBuffer bytes) {
        int length = bytes.position();
        if (pendingBytes + length > BUFFER_BYTES) {
            write(pending, 0, pendingBytes);
            pendingBytes = 0;
        }
        if (length > BUFFER_BYTES) {
            write(bytes.array(), bytes.arrayOffset(), length);
            return;
        }
        if (pendingBytes + length > pending.length) {
            pending = Arrays.copyOf(pending, Math.min(BUFFER_BYTES, 2 * (pendingBytes + length)));
        }
        bytes.get(0, pending, pendingBytes, length);
        pendingBytes += length;
    }

    /** The bytes of one {@link #append}. */
    public synchronized ByteBuffer read(long position, int length) {
        if (position >= written) {
            int start = (int) (position - written);
            return ByteBuffer.wrap(Arrays.copyOfRange(pending, start, start + length));
        }
        if (length > BUFFER_BYTES) {
            return ByteBuffer.wrap(fetch(position, length));
        }
        long end = windowStart + window.length;
        if (position < windowStart || position + length > end) {
            boolean goesOn = position >= windowStart && position <= end;
            window = fetch(position, goesOn ? (int) Math.min(BUFFER_BYTES, written - position) : length);
            windowStart = position;
        }
        return ByteBuffer.wrap(window, (int) (position - windowStart), length);
    }

    private byte[] fetch(long position, int length) {
        byte[] bytes = new byte[length];
        try {
            at(position).readFully(bytes);
        } catch (IOException e) {
            throw failure(e);
        }
        return bytes;
    }

    private void write(byte[] bytes, int offset, int length) {
        try {
            at(written).write(bytes, offset, length);
        } catch (IOException e) {
            throw failure(e);
        }
        written += length;
    }

    private RandomAccessFile at(long position) throws IOException {
        if (file == null) {
            Path path = Files.createTempFile("fugacity-scratch", null);
            file = new RandomAccessFile(path.toFile(), "rw");
            if (!path.toFile().delete()) {
                path.toFile().deleteOnExit();
            }
        }
        file.seek(position);
        return file;
    }

    @Override
    public synchronized void close() {
        try {
            if (file != null) {
                file.close();
            }
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private static RunException failure(IOException e) {
        return new RunException(
                "cannot keep temporary data in " + System.getProperty("java.io.tmpdir") + " (" + e.getMessage() + ").",
                "Set TMPDIR to a folder with room for 3 kB a configuration, and 28 bytes for each sample in a table.",
                e);
    }
}
