package org.fugacity.text;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.fugacity.api.Glob;
import org.fugacity.api.InputException;

/**
 * Expands one pattern as a shell does. The JDK matches the names; its walk would list every folder below the first,
 * where this lists only those that can match, and each once however many links lead to it.
 */
final class GlobSearch {
    private static final Pattern WILDCARD = Pattern.compile("[*?\\[{]");

    private final Glob glob;
    private final Path fixedFolder;
    private final List<String> steps;

    GlobSearch(Glob glob) {
        this.glob = glob;
        var rest = new ArrayDeque<>(Arrays.stream(glob.pattern().split("/"))
                .filter(step -> !step.isEmpty())
                .toList());
        Path folder = glob.folder().toAbsolutePath().resolve(glob.pattern().startsWith("/") ? "/" : "");
        try {
            // A folder that exists under the name as typed is meant literally, whatever characters it has.
            while (!rest.isEmpty()
                    && (Files.isDirectory(folder.resolve(rest.getFirst()))
                            || (rest.size() > 1 && !isPattern(rest.getFirst())))) {
                String step = rest.removeFirst();
                folder = step.equals("..") && Files.isSymbolicLink(folder)
                        ? folder.toRealPath().resolve(step).normalize()
                        : folder.resolve(step).normalize();
            }
        } catch (InvalidPathException | IOException e) {
            throw new InputException("'" + glob + "' is not a usable path: " + e.getMessage(), "Correct the path.", e);
        }
        if (rest.isEmpty() || rest.getLast().equals("**")) {
            rest.add("*");
        }
        this.fixedFolder = folder.normalize();
        this.steps = List.copyOf(rest);
    }

    Path fixedFolder() {
        return fixedFolder;
    }

    List<Path> files(Predicate<String> wanted) {
        if (!Files.isDirectory(fixedFolder)) {
            throw nothing("the folder " + fixedFolder + " does not exist");
        }
        var found = new ArrayList<Path>();
        collect(fixedFolder, 0, found);
        List<Path> files =
                found.stream().filter(path -> !Files.isDirectory(path)).toList();
        List<Path> data = files.stream()
                .filter(file -> wanted.test(file.getFileName().toString()))
                .toList();
        if (!data.isEmpty()) {
            return data;
        }
        if (!files.isEmpty()) {
            throw nothing("it finds only such as " + files.get(0).getFileName() + ", which are not data");
        }
        if (found.isEmpty()) {
            throw nothing("there is none in " + fixedFolder);
        }
        throw new InputException(
                "'" + glob + "' matches no file: it finds only folders, such as " + Collections.min(found),
                "Name one of them, or end the path with /** for the files in all.");
    }

    private InputException nothing(String why) {
        return new InputException(
                "'" + glob + "' matches no file: " + why,
                "Correct the path. A relative one starts from "
                        + glob.folder().toAbsolutePath().normalize() + ".");
    }

    private void collect(Path folder, int index, List<Path> found) {
        String step = steps.get(index);
        if (step.equals("**")) {
            foldersBelow(folder).forEach(below -> collect(below, index + 1, found));
            return;
        }
        boolean last = index == steps.size() - 1;
        for (Path child : children(folder, step)) {
            if (last) {
                found.add(child);
            } else if (Files.isDirectory(child)) {
                collect(child, index + 1, found);
            }
        }
    }

    /** The folder and all below it, each once and by a path without links if it has one. Links upwards are not followed. */
    private Collection<Path> foldersBelow(Path top) {
        var byRealPath = new LinkedHashMap<Path, Path>();
        var waiting = new ArrayDeque<>(List.of(top));
        try {
            Path realTop = top.toRealPath();
            while (!waiting.isEmpty()) {
                Path folder = waiting.removeFirst();
                Path real = folder.toRealPath();
                boolean above = realTop.startsWith(real) && !realTop.equals(real);
                if (!above && byRealPath.putIfAbsent(real, folder) == null) {
                    for (Path child : children(folder, "*").stream()
                            .filter(Files::isDirectory)
                            .sorted()
                            .toList()) {
                        if (Files.isSymbolicLink(child)) {
                            waiting.addLast(child);
                        } else {
                            waiting.addFirst(child);
                        }
                    }
                }
            }
        } catch (IOException e) {
            throw new InputException(top + ": a folder below it cannot be listed", "Check its permissions.", e);
        }
        return byRealPath.values();
    }

    private List<Path> children(Path folder, String step) {
        try {
            if (Files.exists(folder.resolve(step), LinkOption.NOFOLLOW_LINKS)) {
                return List.of(folder.resolve(step));
            }
            return isPattern(step) ? list(folder, step) : List.of();
        } catch (PatternSyntaxException | InvalidPathException e) {
            throw new InputException(
                    "'" + glob + "' is not a valid pattern",
                    "Close every [ and { within one folder's or file's name.",
                    e);
        } catch (IOException | DirectoryIteratorException e) {
            throw new InputException(folder + ": the folder cannot be listed", "Check its permissions.", e);
        }
    }

    private static List<Path> list(Path folder, String step) throws IOException {
        PathMatcher matcher = folder.getFileSystem().getPathMatcher("glob:" + step);
        var children = new ArrayList<Path>();
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
            for (Path entry : entries) {
                Path name = entry.getFileName();
                if (matcher.matches(name)
                        && (step.startsWith(".") || !name.toString().startsWith("."))) {
                    children.add(entry);
                }
            }
        }
        return children;
    }

    private static boolean isPattern(String step) {
        return WILDCARD.matcher(step).find();
    }
}
