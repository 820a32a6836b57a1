package org.fugacity.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Path;
import org.apache.commons.io.IOUtils;
import org.fugacity.api.InputException;
import org.fugacity.lattice.Team;
import org.jspecify.annotations.Nullable;

/**
 * The lines of a text file, gzipped or not and with any line ending, in bounded memory whatever the file holds. Every
 * failure is an {@link InputException} that names the file. Unlike {@code BufferedReader} it tells whether the last line is whole.
 */
public final class LineReader implements AutoCloseable {
    /** The characters that are kept of a line. */
    public static final int MAX_LINE = 1 << 16;

    private static final int BUFFER = 1 << 14;

    /**
     * @param number counted from 1
     * @param ended whether a line ending follows; a file that was cut lacks its last one
     * @param tooLong whether the text is only the first {@link #MAX_LINE} characters
     */
    public record Line(long number, String text, boolean ended, boolean tooLong) {}

    private final Path file;
    private final Reader text;
    private final char[] buffer = new char[BUFFER];
    private int position;
    private int limit;
    private long number;
    private boolean afterReturn;

    private LineReader(Path file, Reader text) {
        this.file = file;
        this.text = text;
    }

    public static LineReader open(Path file) {
        InputStream bytes = InputStream.nullInputStream();
        try {
            bytes = Gzip.open(file);
            return new LineReader(file, Text.reader(bytes));
        } catch (IOException e) {
            IOUtils.closeQuietly(bytes);
            throw ReadFailure.of(file, e);
        }
    }

    /** Null at the end of the file. */
    public @Nullable Line next() {
        var line = new StringBuilder();
        boolean tooLong = false;
        while (position < limit || fill()) {
            if (afterReturn && buffer[position] == '\n') {
                position++;
            }
            int start = position;
            while (position < limit && buffer[position] != '\n' && buffer[position] != '\r') {
                position++;
            }
            int kept = Math.min(position - start, MAX_LINE - line.length());
            line.append(buffer, start, kept);
            tooLong |= kept < position - start;
            afterReturn = position < limit && buffer[position] == '\r';
            if (position < limit) {
                position++;
                return new Line(++number, Text.withoutMarks(line.toString()), true, tooLong);
            }
        }
        return line.isEmpty() ? null : new Line(++number, Text.withoutMarks(line.toString()), false, tooLong);
    }

    private boolean fill() {
        Team.stopIfInterrupted();
        try {

            position = 0;
            limit = text.read(buffer);
            return limit > 0;
        } catch (IOException e) {
            throw ReadFailure.of(file, e);
        }
    }

    @Override
    public void close() {
        try {
            text.close();
        } catch (IOException e) {
            throw ReadFailure.of(file, e);
        }
    }
}
