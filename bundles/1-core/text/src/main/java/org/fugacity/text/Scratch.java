package org.fugacity.text;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.Function;

/**
 * Makes lists that keep their elements in {@link ScratchFile}s, at eight bytes of heap each. They can be added to and
 * read, fastest in order. Their files go when this is closed, or when they are collected.
 */
public final class Scratch implements AutoCloseable {
    private final List<ScratchFile> files = new ArrayList<>();

    /** An element's bytes are those before the position of the buffer that encodes it. */
    public <T> List<T> list(Function<T, ByteBuffer> encode, Function<ByteBuffer, T> decode) {
        var file = new ScratchFile();
        files.add(file);
        return new Kept<>(file, encode, decode);
    }

    public List<double[]> arrays() {
        return list(
                values -> {
                    ByteBuffer bytes = ByteBuffer.allocate(values.length * Double.BYTES);
                    bytes.asDoubleBuffer().put(values);
                    return bytes.position(bytes.capacity());
                },
                bytes -> {
                    double[] values = new double[bytes.remaining() / Double.BYTES];
                    bytes.asDoubleBuffer().get(values);
                    return values;
                });
    }

    public List<String> texts() {
        return list(
                text -> {
                    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
                    return ByteBuffer.wrap(bytes).position(bytes.length);
                },
                bytes -> StandardCharsets.UTF_8.decode(bytes).toString());
    }

    @Override
    public void close() {
        files.forEach(ScratchFile::close);
    }

    private static final class Kept<T> extends AbstractList<T> implements RandomAccess {
        private final ScratchFile file;
        private final Function<T, ByteBuffer> encode;
        private final Function<ByteBuffer, T> decode;
        private long[] starts = new long[16];
        private int size;

        Kept(ScratchFile file, Function<T, ByteBuffer> encode, Function<ByteBuffer, T> decode) {
            this.file = file;
            this.encode = encode;
            this.decode = decode;
        }

        @Override
        public boolean add(T element) {
            file.append(encode.apply(element));
            if (++size == starts.length) {
                starts = Arrays.copyOf(starts, size + size / 2);
            }
            starts[size] = file.size();
            return true;
        }

        @Override
        public T get(int index) {
            long start = starts[Objects.checkIndex(index, size)];
            return decode.apply(file.read(start, (int) (starts[index + 1] - start)));
        }

        @Override
        public int size() {
            return size;
        }
    }
}
