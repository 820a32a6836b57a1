package org.fugacity.pipeline.store;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.Map;
import java.util.zip.CRC32C;

/**
 * A pack's bytes, as docs/store.md gives them: segments, each after a mark with its hash, and then their index. If the
 * index is damaged, it is made again from the marks.
 */
final class PackFormat {
    private static final long MARK =
            ByteBuffer.wrap("SEGMENT:".getBytes(StandardCharsets.US_ASCII)).getLong();
    private static final int HASH_BYTES = Piece.HASH_DIGITS / 2;
    private static final int HEADER = Long.BYTES + HASH_BYTES;
    private static final int ENTRY = HASH_BYTES + 2 * Integer.BYTES;
    private static final int TRAILER = 3 * Integer.BYTES;

    /** A damaged pack is read whole, so it must stay well below any heap. */
    private static final int FULL_BYTES = 32 << 20;

    private PackFormat() {}

    /** For each segment its hash, offset and length. */
    record Entries(ByteBuffer table) {
        int size() {
            return table.capacity() / ENTRY;
        }

        int prefix(int entry) {
            return table.getInt(entry * ENTRY);
        }

        String hash(int entry) {
            byte[] hash = new byte[HASH_BYTES];
            table.get(entry * ENTRY, hash);
            return HexFormat.of().formatHex(hash);
        }

        int offset(int entry) {
            return table.getInt(entry * ENTRY + HASH_BYTES);
        }

        int length(int entry) {
            return table.getInt(entry * ENTRY + HASH_BYTES + Integer.BYTES);
        }
    }

    /**
     * What a pack holds.
     *
     * @param sightings for each read record, its fingerprint's key and its hash's prefix
     */
    record Index(Entries entries, ByteBuffer sightings, boolean damaged) {}

    private static final class IndexWriter {
        private final ByteArrayOutputStream entries = new ByteArrayOutputStream();
        private final ByteArrayOutputStream sightings = new ByteArrayOutputStream();

        void add(String hash, int offset, int length, Segment segment) throws IOException {
            entries.write(ByteBuffer.allocate(ENTRY)
                    .put(HexFormat.of().parseHex(hash))
                    .putInt(offset)
                    .putInt(length)
                    .array());
            var pairs = new DataOutputStream(sightings);
            for (ReadRecord read : segment.reads()) {
                pairs.writeInt(Fingerprint.key(read.fingerprint()));
                pairs.writeInt(Piece.prefix(hash));
            }
        }
    }

    /** Takes segments, with their hashes, until the pack is full. */
    static void write(Iterator<Map.Entry<String, Segment>> segments, OutputStream stream) throws IOException {
        var out = new DataOutputStream(stream);
        var index = new IndexWriter();
        while (out.size() < FULL_BYTES && segments.hasNext()) {
            Map.Entry<String, Segment> next = segments.next();
            out.writeLong(MARK);
            out.write(HexFormat.of().parseHex(next.getKey()));
            int offset = out.size();
            SegmentFormat.write(next.getKey(), next.getValue(), out);
            index.add(next.getKey(), offset, out.size() - offset, next.getValue());
        }
        ByteBuffer tail = ByteBuffer.allocate(index.entries.size() + index.sightings.size() + TRAILER)
                .put(index.entries.toByteArray())
                .put(index.sightings.toByteArray())
                .putInt(index.entries.size() / ENTRY)
                .putInt(out.size());
        out.write(tail.putInt(checksum(tail.array())).array());
    }

    static Index index(RandomAccessFile file) throws IOException {
        int length = Math.toIntExact(file.length());
        if (length >= TRAILER) {
            ByteBuffer trailer = ByteBuffer.wrap(read(file, length - TRAILER, TRAILER));
            int count = trailer.getInt();
            int start = trailer.getInt();
            if (start >= 0 && start <= length - TRAILER) {
                byte[] tail = read(file, start, length - start);
                if (checksum(tail) == trailer.getInt()) {
                    return new Index(
                            new Entries(ByteBuffer.wrap(Arrays.copyOf(tail, count * ENTRY))),
                            ByteBuffer.wrap(tail, count * ENTRY, tail.length - count * ENTRY - TRAILER),
                            false);
                }
            }
        }
        return recover(read(file, 0, length));
    }

    private static Index recover(byte[] bytes) throws IOException {
        var index = new IndexWriter();
        for (int at = nextMark(bytes, 0); at < bytes.length; ) {
            int offset = at + HEADER;
            String hash = HexFormat.of().formatHex(bytes, at + Long.BYTES, offset);
            at = nextMark(bytes, offset);
            index.add(hash, offset, at - offset, SegmentFormat.read(hash, Arrays.copyOfRange(bytes, offset, at)));
        }
        return new Index(
                new Entries(ByteBuffer.wrap(index.entries.toByteArray())),
                ByteBuffer.wrap(index.sightings.toByteArray()),
                true);
    }

    private static int nextMark(byte[] bytes, int from) {
        ByteBuffer file = ByteBuffer.wrap(bytes);
        for (int at = from; at + HEADER <= bytes.length; at++) {
            if (file.getLong(at) == MARK) {
                return at;
            }
        }
        return bytes.length;
    }

    static byte[] read(RandomAccessFile file, int offset, int length) throws IOException {
        byte[] bytes = new byte[length];
        file.seek(offset);
        file.readFully(bytes);
        return bytes;
    }

    /** Of all but the place of the checksum itself. */
    private static int checksum(byte[] tail) {
        var crc = new CRC32C();
        crc.update(tail, 0, tail.length - Integer.BYTES);
        return (int) crc.getValue();
    }
}
