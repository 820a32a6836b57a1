package org.fugacity.text;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.Objects;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes a file whole or not at all: under a hidden name that no other process uses, which is then renamed. */
public final class AtomicFile {
    private static final ProcessId SELF = ProcessId.self();

    /** The group is the tag of its writer. */
    private static final Pattern HALF_WRITTEN =
            Pattern.compile("\\.[0-9a-f-]{36}(?:\\.([0-9a-f-]{36}_\\d{1,18}_\\d+))?\\.tmp");

    private static final int BUFFER_BYTES = 1 << 16;
    private static final Duration ABANDONED = Duration.ofMinutes(10);

    private AtomicFile() {}

    /** What a file holds. It must leave the stream open; if it throws, nothing is published. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /**
     * After a failure, an earlier file of that name is untouched. An interrupt does not stop it.
     *
     * @param durable whether the bytes must be on the disk before the rename, as when they replace others
     */
    public static void write(Path file, boolean durable, Content content) throws IOException {
        Path temporary = Files.createFile(file.resolveSibling("." + UUID.randomUUID() + "." + SELF.tag() + ".tmp"));
        try {
            try (var out = new FileOutputStream(temporary.toFile())) {
                var buffered = new BufferedOutputStream(out, BUFFER_BYTES);
                content.writeTo(buffered);
                buffered.flush();
                if (durable) {
                    out.getFD().sync();
                }
            }
            Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            temporary.toFile().delete();
        }
    }

    /** Deletes what killed processes left half written in a folder: at once if they ran on this machine, else after ten minutes. */
    public static void sweep(Path folder) {
        long before = System.currentTimeMillis() - ABANDONED.toMillis();
        for (String name : Objects.requireNonNullElse(folder.toFile().list(), new String[0])) {
            Matcher parts = HALF_WRITTEN.matcher(name);
            File file = folder.resolve(name).toFile();
            if (parts.matches()
                    && (file.lastModified() < before || (parts.group(1) != null && SELF.seesEnded(parts.group(1))))) {
                file.delete();
            }
        }
    }
}
