package org.fugacity.recorded;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fugacity.api.Glob;
import org.fugacity.text.NamedFile;

/** Lists a source's files, without the backups that editors and file managers leave beside them. */
public final class DataFiles {
    /** What is added to a name to make its backup's, at its end, before its extension or at its start. */
    private static final Pattern BACKUP = Pattern.compile("(?i)(?:\\.~\\d+)?~+$"
            + "|[._-](?:bak|backup|orig|old|save|copy|tmp|part)\\d*(?=(?:\\.[a-z]+){0,2}$)"
            + "| (?:\\((?:\\w+ )?copy(?: \\d+)?\\)|(?:- )?copy(?: \\(?\\d+\\)?)?)(?=\\.|$)"
            + "|^copy of |^#(?=.*#$)|(?<=.)#$");

    private DataFiles() {}

    /**
     * A backup is left out only if its original is among the files. Nor are .info files data.
     *
     * @throws InputException if a pattern matches nothing
     */
    public static List<NamedFile> matching(List<Glob> globs, Consumer<String> warn) {
        List<NamedFile> files = NamedFile.matching(globs, name -> !InfoFile.isOne(original(name)));
        Set<Path> present = files.stream().map(file -> unpacked(file.path())).collect(Collectors.toSet());
        Map<Boolean, List<NamedFile>> isBackup = files.stream().collect(Collectors.partitioningBy(file -> {
            String name = String.valueOf(file.path().getFileName());
            String original = original(name);
            return !original.equals(name)
                    && present.contains(unpacked(file.path().resolveSibling(original)));
        }));
        List<NamedFile> backups = Objects.requireNonNull(isBackup.get(true));
        if (!backups.isEmpty()) {
            warn.accept("leaving out the backup " + backups.get(0).name()
                    + (backups.size() > 1 ? " and " + (backups.size() - 1) + " more" : ""));
        }
        return Objects.requireNonNull(isBackup.get(false));
    }

    private static String original(String name) {
        return BACKUP.matcher(name).replaceAll("");
    }

    private static Path unpacked(Path file) {
        return Path.of(Streams.stem(file.toString()));
    }
}
