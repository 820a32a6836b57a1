package org.fugacity.samples;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.fugacity.api.RunException;

/**
 * Samples in a temporary file, so that an ensemble needs no memory for them in whatever order they come. A configuration
 * has a chain of chunks, each of which points to the one before. The file has no name, and goes with this object.
 */
final class SampleFile {
    private static final int CHUNK_BYTES = 1 << 16;
    private static final int HEAD_BYTES = Long.BYTES + Integer.BYTES;
    private static final int SAMPLE_BYTES = 2 * Short.BYTES + 2 * Integer.BYTES + Double.BYTES + Long.BYTES;

    /** Where the last chunk of a configuration is. */
    static final class Chain {
        private long position;
        private int length;
    }

    private final RandomAccessFile file;
    private final ByteBuffer chunk = ByteBuffer.allocate(CHUNK_BYTES).position(HEAD_BYTES);
    private final Numbering<String> groups = new Numbering<>();
    private final Numbering<Path> inputs = new Numbering<>();
    private Chain open = new Chain();
    private long end;

    SampleFile() {
        try {
            Path path = Files.createTempFile("fugacity-samples", null);
            file = new RandomAccessFile(path.toFile(), "rw");
            if (!path.toFile().delete()) {
                path.toFile().deleteOnExit();
            }
        } catch (IOException e) {
            throw failure(e);
        }
    }

    synchronized void add(Chain chain, Sample sample) {
        if (!chain.equals(open) || chunk.remaining() < SAMPLE_BYTES) {
            flush();
            open = chain;
        }
        chunk.putShort((short) sample.quantity())
                .putShort((short) groups.numberOf(sample.group()))
                .putInt(sample.source())
                .putDouble(sample.value())
                .putInt(inputs.numberOf(sample.place().file()))
                .putLong(sample.place().line());
    }

    /** Hands over a configuration's samples, the last chunk first. */
    synchronized void read(Chain chain, Consumer<Sample> action) {
        flush();
        long position = chain.position;
        for (int length = chain.length; length > 0; ) {
            ByteBuffer in = ByteBuffer.allocate(length);
            try {
                file.seek(position);
                file.readFully(in.array());
            } catch (IOException e) {
                throw failure(e);
            }
            position = in.getLong();
            length = in.getInt();
            while (in.hasRemaining()) {
                action.accept(new Sample(
                        in.getShort(),
                        groups.items.get(in.getShort()),
                        in.getInt(),
                        in.getDouble(),
                        new Place(inputs.items.get(in.getInt()), in.getLong())));
            }
        }
    }

    private void flush() {
        if (chunk.position() == HEAD_BYTES) {
            return;
        }
        chunk.putLong(0, open.position).putInt(Long.BYTES, open.length);
        try {
            file.seek(end);
            file.write(chunk.array(), 0, chunk.position());
        } catch (IOException e) {
            throw failure(e);
        }
        open.position = end;
        open.length = chunk.position();
        end += open.length;
        chunk.position(HEAD_BYTES);
    }

    private static RunException failure(IOException e) {
        return new RunException(
                "the samples cannot be kept in " + System.getProperty("java.io.tmpdir") + " (" + e.getMessage() + ").",
                "Set TMPDIR to a folder with room for " + SAMPLE_BYTES + " bytes a sample.",
                e);
    }

    private static final class Numbering<T> {
        private final List<T> items = new ArrayList<>();
        private final Map<T, Integer> numbers = new HashMap<>();

        int numberOf(T item) {
            return numbers.computeIfAbsent(item, unseen -> {
                items.add(unseen);
                return items.size() - 1;
            });
        }
    }
}
