package org.fugacity.text;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.zip.ZipException;
import org.fugacity.api.InputException;
import org.fugacity.lattice.Team;

/** Puts a failure to read a file into the user's terms. */
public final class ReadFailure {
    private ReadFailure() {}

    /** Throws unless it is a regular file, since a pipe could keep a reader waiting for ever. */
    public static BasicFileAttributes requireFile(Path file) throws IOException {
        BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
        if (!attributes.isRegularFile()) {
            throw new InputException(
                    file, attributes.isDirectory() ? "is a folder" : "is not a regular file", "Give the file itself.");
        }
        return attributes;
    }

    public static InputException of(Path file, IOException failure) {
        // An interrupt closes the file's channel, and is no fault of the file.
        Team.stopIfInterrupted();
        String again = "Copy the file again, or leave it out.";
        if (failure instanceof NoSuchFileException) {
            return Files.isSymbolicLink(file)
                    ? new InputException(file, "is a link to a file that does not exist", "Mend or remove the link.")
                    : new InputException(
                            file,
                            "does not exist",
                            "Correct the path. In a pipeline, a relative one starts from its folder.");
        }
        if (failure instanceof AccessDeniedException) {
            return new InputException(file, "may not be read", "Check its permissions.");
        }
        if (failure instanceof EOFException) {
            return new InputException(
                    file + ": is cut short",
                    again + (file.toString().endsWith(".gz") ? " zcat recovers the start of a cut gzip file." : ""),
                    failure);
        }
        String problem = failure instanceof ZipException || file.toString().endsWith(".gz")
                ? "is a damaged gzip file"
                : "cannot be read";
        return new InputException(file + ": " + problem + " (" + failure.getMessage() + ")", again, failure);
    }
}
