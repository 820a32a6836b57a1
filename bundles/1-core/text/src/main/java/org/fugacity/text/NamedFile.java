package org.fugacity.text;

import java.nio.file.Path;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.fugacity.api.Glob;
import org.fugacity.api.InputException;

/**
 * A file that a pattern matched.
 *
 * @param name its path from the last fixed folder that the patterns have in common, with / between folders
 */
public record NamedFile(String name, Path path) {
    /**
     * The files that the patterns match, each once, in the order of their names. A folder stands for the files in it,
     * and ** for any number of folders. As in a shell, wildcards do not match a leading dot.
     *
     * @param wanted which file names count
     * @throws InputException if a pattern matches nothing
     */
    public static List<NamedFile> matching(List<Glob> globs, Predicate<String> wanted) {
        List<GlobSearch> searches = globs.stream().map(GlobSearch::new).toList();
        Path common = searches.get(0).fixedFolder();
        for (GlobSearch search : searches) {
            while (!search.fixedFolder().startsWith(common) && common.getParent() != null) {
                common = common.getParent();
            }
        }
        var files = new TreeMap<String, NamedFile>();
        for (GlobSearch search : searches) {
            for (Path path : search.files(wanted)) {
                String name = common.relativize(path)
                        .toString()
                        .replace(path.getFileSystem().getSeparator(), "/");
                files.put(name, new NamedFile(name, path));
            }
        }
        return List.copyOf(files.values());
    }
}
