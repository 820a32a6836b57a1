package org.fugacity.text.table;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fugacity.api.InputException;

/** A kind of table whose columns have fixed names, in any order, letter case or typesetting. */
public final class NamedColumns implements TableKind {
    private final List<List<String>> keys;
    private final Map<String, String> byStem = new HashMap<>();

    /**
     * @param keys the sets of columns of which a header must have one in full
     * @param optional further columns that are read
     * @param synonyms other headings, each with the column that it means
     */
    public NamedColumns(List<List<String>> keys, List<String> optional, Map<String, String> synonyms) {
        this.keys = keys;
        Stream.concat(keys.stream().flatMap(List::stream), optional.stream())
                .forEach(name -> byStem.put(stem(Heading.of(name)), name));
        synonyms.forEach((heading, name) -> byStem.put(stem(Heading.of(heading)), name));
    }

    public NamedColumns(List<String> required, List<String> optional) {
        this(List.of(required), optional, Map.of());
    }

    public boolean reads(Heading heading) {
        return byStem.containsKey(stem(heading));
    }

    /** Of a column that is not read, its heading. */
    public String name(Heading heading) {
        return byStem.getOrDefault(stem(heading), heading.typed());
    }

    /** The columns that are not read, since one of them may be misspelt. */
    public List<String> leftOut(Header header) {
        return header.headings().stream()
                .filter(heading -> !heading.typed().isEmpty() && !reads(heading))
                .map(Heading::typed)
                .toList();
    }

    @Override
    public boolean isHeader(Header header) {
        return missing(header).isEmpty();
    }

    @Override
    public long recognised(Header header) {
        return header.headings().stream().filter(this::reads).count();
    }

    @Override
    public List<String> names(Header header, Path file, long line) {
        List<String> names = header.headings().stream().map(this::name).toList();
        for (String name : names) {
            if (byStem.containsValue(name) && names.indexOf(name) != names.lastIndexOf(name)) {
                throw new InputException(
                        file, line, "the column " + name + " is there twice.", "Remove or rename one of them.");
            }
        }
        return names;
    }

    @Override
    public InputException noHeader(Path file, long line, Header nearest) {
        return new InputException(
                file,
                line,
                recognised(nearest) == 0
                        ? "has no header that names its columns."
                        : "has no column " + String.join(", ", missing(nearest)) + ".",
                "Begin the table with a line that has the columns "
                        + keys.stream().map(key -> String.join(", ", key)).collect(Collectors.joining("; or "))
                        + ".");
    }

    private List<String> missing(Header header) {
        List<String> names = header.headings().stream().map(this::name).toList();
        return keys.stream()
                .map(key -> key.stream().filter(name -> !names.contains(name)).toList())
                .min(Comparator.comparingInt(List::size))
                .orElseThrow();
    }

    private static String stem(Heading heading) {
        return heading.stem().replace("-", "");
    }
}
