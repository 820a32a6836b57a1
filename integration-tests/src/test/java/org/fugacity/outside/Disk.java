package org.fugacity.outside;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Files, without checked exceptions. */
final class Disk {
    private Disk() {}

    static String read(Path file) {
        try {
            return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The files under a folder that may be missing, or changing. */
    static List<Path> files(Path folder) {
        java.io.File[] children = folder.toFile().listFiles();
        return children == null
                ? List.of()
                : Arrays.stream(children)
                        .flatMap(child ->
                                child.isDirectory() ? files(child.toPath()).stream() : Stream.of(child.toPath()))
                        .sorted()
                        .toList();
    }

    static Path copyTree(Path from, Path to) throws IOException {
        for (Path file : files(from)) {
            Path copy = to.resolve(from.relativize(file));
            Files.createDirectories(copy.getParent());
            Files.copy(file, copy);
        }
        return to;
    }
}
