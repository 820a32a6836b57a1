package org.fugacity.tables;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fugacity.api.InputException;

/** The text of a table, in whichever encoding an editor or a spreadsheet saved it. */
final class TextFile {
    static final int MAX_MEGABYTES = 32;

    private TextFile() {}

    static String read(Path file) {
        byte[] bytes = bytes(file);
        String text = new String(bytes, encoding(bytes));
        if (text.indexOf('\0') >= 0) {
            throw new InputException(file, "is not a text file.", "Save the table as CSV, uncompressed.");
        }
        if (text.indexOf('\uFFFD') >= 0 && encoding(bytes).equals(StandardCharsets.UTF_8)) {
            text = new String(bytes, Charset.forName("windows-1252"));
        }
        return text.replace("\uFEFF", "");
    }

    private static byte[] bytes(Path file) {
        if (!Files.isRegularFile(file)) {
            throw new InputException(
                    file,
                    Files.exists(file) ? "is not a file." : "does not exist.",
                    "Give the path of the table, relative to the pipeline's file.");
        }
        try {
            if (Files.size(file) > (long) MAX_MEGABYTES << 20) {
                throw new InputException(
                        file,
                        "is larger than the " + MAX_MEGABYTES + " MB that a table may have.",
                        "Check the path, or split the table by ensemble.");
            }
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw new InputException(
                    file + ": cannot be read (" + e.getMessage() + ").", "Check the file's permissions.", e);
        }
    }

    /** UTF-16 shows in its byte-order mark, or in the zero byte of a first letter. */
    private static Charset encoding(byte[] bytes) {
        if (bytes.length < 2) {
            return StandardCharsets.UTF_8;
        }
        if ((bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE) || (bytes[0] != 0 && bytes[1] == 0)) {
            return StandardCharsets.UTF_16LE;
        }
        if ((bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF) || (bytes[0] == 0 && bytes[1] != 0)) {
            return StandardCharsets.UTF_16BE;
        }
        return StandardCharsets.UTF_8;
    }
}
