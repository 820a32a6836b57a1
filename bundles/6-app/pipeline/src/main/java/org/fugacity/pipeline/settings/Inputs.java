package org.fugacity.pipeline.settings;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.fugacity.api.Glob;

/** Resolves the paths that a pipeline gives, and remembers them so that no result overwrites one. Thread-safe. */
public final class Inputs {
    private final Path folder;
    private final Set<Path> named = ConcurrentHashMap.newKeySet();
    private final Set<Glob> globs = ConcurrentHashMap.newKeySet();

    /** Relative paths start from the folder of the pipeline's file. */
    public Inputs(Path pipeline) {
        folder = Objects.requireNonNullElse(pipeline.getParent(), Path.of(""));
        named.add(pipeline);
    }

    /** The pipeline's file, and what it names. A pattern is among them as it was typed. */
    public List<Path> files() {
        return named.stream().sorted().toList();
    }

    public List<Glob> globs() {
        return globs.stream().sorted(Comparator.comparing(Glob::pattern)).toList();
    }

    /** Whether the pipeline names this existing file, by whatever path. */
    public boolean includes(Path file) {
        return Files.exists(file)
                && named.stream()
                        .anyMatch(input -> file.getFileName().equals(input.getFileName()) && isSame(input, file));
    }

    Path path(String typed) {
        try {
            Path path = folder.resolve(expandHome(typed));
            named.add(path);
            return path;
        } catch (InvalidPathException e) {
            throw new IllegalArgumentException("this system cannot name such a file: " + e.getReason(), e);
        }
    }

    Glob glob(String typed) {
        path(typed);
        var glob = new Glob(folder, expandHome(typed));
        globs.add(glob);
        return glob;
    }

    private static String expandHome(String typed) {
        if (!typed.equals("~") && !typed.startsWith("~/")) {
            return typed;
        }
        return Objects.requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home")) + typed.substring(1);
    }

    public static boolean isSame(Path input, Path file) {
        try {
            return Files.isSameFile(input, file);
        } catch (IOException absent) {
            return false;
        }
    }
}
