package org.fugacity.tables;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fugacity.api.InputException;
import org.fugacity.common.Text;

/** The text of a table, in whichever encoding an editor or a spreadsheet saved it. */
final class TextFile {
    static final int MAX_MEGABYTES = 256;

    private TextFile() {}

    static String read(Path file) {
        String text = Text.decode(bytes(file));
        if (text.indexOf('\0') >= 0) {
            throw new InputException(file, "is not a text file.", "Save the table as CSV, uncompressed.");
        }
        return text;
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
}
