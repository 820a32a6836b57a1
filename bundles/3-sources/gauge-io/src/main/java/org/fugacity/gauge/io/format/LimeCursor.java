package org.fugacity.gauge.io.format;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.fugacity.api.InputException;
import org.fugacity.api.gauge.GaugeInput;
import org.fugacity.lattice.Team;

/** Steps through the records of a LIME file, checking that each lies within it. Message flags are ignored. */
final class LimeCursor implements AutoCloseable {
    private static final int MAX_RECORDS = 1_000_000;
    private static final int MAX_TEXT_BYTES = 1 << 18;
    private static final long MAX_LENGTH = 1L << 60;

    private final GaugeInput input;
    private final InputStream in;
    private long position;
    private int records;
    private String type = "";
    private long offset;
    private long length;

    LimeCursor(GaugeInput input) throws IOException {
        this.input = input;
        this.in = input.openAt(0);
    }

    /** Moves to the next record; false at the end of the file. */
    boolean next() throws IOException {
        Team.stopIfInterrupted();
        in.skipNBytes(offset + length - position);
        position = offset + length + in.readNBytes(Lime.padding(length)).length;
        byte[] head = in.readNBytes(Lime.HEAD_BYTES);
        // Some files end in a stray newline, or are filled up with zeros.
        if (new String(head, StandardCharsets.ISO_8859_1).matches("[\\s\\x00]*") && onlyZerosFollow()) {
            return false;
        }
        if (head.length < Lime.HEAD_BYTES) {
            throw damage("is cut short within the head of the LIME record at byte " + position);
        }
        ByteBuffer fields = ByteBuffer.wrap(head);
        if (fields.getInt(0) != Lime.MAGIC) {
            throw damage("is damaged: no LIME record starts at byte " + position);
        }
        if (++records > MAX_RECORDS) {
            throw damage("has more than the limit of " + MAX_RECORDS + " LIME records");
        }
        type = new String(head, Lime.TYPE_AT, Lime.HEAD_BYTES - Lime.TYPE_AT, StandardCharsets.ISO_8859_1)
                .split("\0", -1)[0].strip();
        length = fields.getLong(Lime.LENGTH_AT);
        position += Lime.HEAD_BYTES;
        offset = position;
        if (length < 0 || length > MAX_LENGTH) {
            throw damage("is damaged: its record " + Numerals.quoted(type) + " claims " + Long.toUnsignedString(length)
                    + " bytes");
        }
        return true;
    }

    String type() {
        return type;
    }

    long offset() {
        return offset;
    }

    long length() {
        return length;
    }

    /** Throws unless the whole payload is there. */
    void requireWhole() throws IOException {
        long size = input.size(offset + length);
        if (size < offset + length) {
            throw damage("is cut short: it holds " + size + " bytes, but its record " + Numerals.quoted(type)
                    + " ends at byte " + (offset + length));
        }
    }

    /** The payload, or the start of a very long one. */
    String text() throws IOException {
        byte[] bytes = in.readNBytes((int) Math.min(length, MAX_TEXT_BYTES));
        position += bytes.length;
        return new String(bytes, StandardCharsets.UTF_8);
    }

    private boolean onlyZerosFollow() throws IOException {
        byte[] rest = in.readNBytes(MAX_TEXT_BYTES);
        return rest.length < MAX_TEXT_BYTES && Arrays.equals(rest, new byte[rest.length]);
    }

    private InputException damage(String problem) {
        return new InputException(input.file(), problem, Extents.COPY_AGAIN);
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
