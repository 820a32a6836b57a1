package org.fugacity.samples;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.fugacity.text.ScratchFile;

/**
 * Samples in a temporary file, so that an ensemble needs no memory for them in whatever order they come. A configuration
 * has a chain of chunks, each of which points to the one before.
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

    private final ScratchFile file = new ScratchFile();
    private final ByteBuffer chunk = ByteBuffer.allocate(CHUNK_BYTES).position(HEAD_BYTES);
    private final Numbering<String> groups = new Numbering<>();
    private final Numbering<Path> inputs = new Numbering<>();
    private Chain open = new Chain();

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
            ByteBuffer in = file.read(position, length);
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
        open.position = file.size();
        open.length = chunk.position();
        file.append(chunk);
        chunk.position(HEAD_BYTES);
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
