package org.fugacity.pipeline.yaml;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.fugacity.api.InputException;
import org.fugacity.pipeline.store.Disk;
import org.fugacity.text.Text;

/** Reads a pipeline's file as text, however an editor saved it. */
final class YamlText {
    static final int MAX_BYTES = 8 << 20;
    /** The scanner's time grows with the square of a token's length. */
    static final int MAX_LINE = 1 << 18;

    private YamlText() {}

    static String read(Path file) {
        byte[] bytes = bytes(file);
        String text = Text.decode(bytes).replace("\r\n", "\n").replace('\r', '\n');
        int line = 1;
        int start = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\n') {
                line++;
                start = i;
            } else if (c < ' ' && c != '\t') {
                throw new InputException(
                        file,
                        line,
                        "holds the control character " + (int) c + ", so it is not a text file",
                        "Give a pipeline in YAML, saved as UTF-8; 'fugacity init' writes one for gauge files.");
            } else if (i - start > MAX_LINE) {
                throw new InputException(
                        file,
                        line,
                        "the line is longer than the limit of " + MAX_LINE + " characters",
                        "Break it into several lines.");
            }
        }
        return text;
    }

    private static byte[] bytes(Path file) {
        if (Files.isDirectory(file)) {
            throw new InputException(file, "is a folder, not a pipeline", "Give the YAML file itself.");
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(MAX_BYTES + 1);
            if (bytes.length > MAX_BYTES) {
                throw new InputException(
                        file,
                        "is larger than the limit of " + (MAX_BYTES >> 20) + " MiB for a pipeline",
                        "Check that it is the YAML file, and name gauge files by a glob instead of a list.");
            }
            return bytes;
        } catch (NoSuchFileException e) {
            throw new InputException(
                    file + ": no such file", "Check the path; 'fugacity init' writes a pipeline for gauge files.", e);
        } catch (IOException e) {
            throw new InputException(
                    file + ": cannot be read: " + Disk.reason(e), "Check the path and the permissions.", e);
        }
    }
}
