package org.fugacity.milc.log;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;
import org.fugacity.api.InputException;
import org.fugacity.lattice.Team;

/** The lines of a log, gzipped or not, in bounded memory whatever the file holds. */
final class LogLines {
    /** Far longer than any line that is wanted; the rest of a longer one is dropped. */
    private static final int MAX_LINE = 1024;

    private static final int BUFFER_BYTES = 1 << 16;

    private LogLines() {}

    /** Gives each line without the blanks around it. A last line without its end was cut, and is not given. */
    static void forEach(Path file, Consumer<String> action) {
        if (!Files.isRegularFile(file)) {
            throw new InputException(file, "is not a regular file", "Correct the path, or mend the link.");
        }
        try (var raw = new BufferedInputStream(Files.newInputStream(file))) {
            raw.mark(2);
            boolean gzipped = raw.read() == 0x1f && raw.read() == 0x8b;
            raw.reset();
            try (InputStream in = gzipped ? new GZIPInputStream(raw, BUFFER_BYTES) : raw) {
                split(in, action);
            }
        } catch (IOException e) {
            Team.stopIfInterrupted();
            throw new InputException(
                    file + ": cannot be read ("
                            + (e instanceof EOFException ? "the gzip file is cut short" : e.getMessage()) + ")",
                    "Check its permissions, or copy it again; zcat recovers the start of a cut gzip file.",
                    e);
        }
    }

    private static void split(InputStream in, Consumer<String> action) throws IOException {
        byte[] buffer = new byte[BUFFER_BYTES];
        byte[] line = new byte[MAX_LINE];
        int length = 0;
        for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
            Team.stopIfInterrupted();
            for (int i = 0; i < count; i++) {
                if (buffer[i] == '\n') {
                    action.accept(new String(line, 0, length, StandardCharsets.UTF_8).trim());
                    length = 0;
                } else if (length < MAX_LINE) {
                    line[length++] = buffer[i];
                }
            }
        }
        // A sample shows by its closing bracket that it is whole.
        String last = new String(line, 0, length, StandardCharsets.UTF_8).trim();
        if (last.endsWith(")")) {
            action.accept(last);
        }
    }
}
