package org.fugacity.tables;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.fugacity.api.InputException;

/**
 * A kind of table whose columns have fixed names.
 *
 * @param keys the sets of columns of which a header must have one in full
 * @param optional further columns that are read
 */
record NamedColumns(List<List<String>> keys, List<String> optional) implements TableKind {
    @Override
    public boolean isHeader(Header header) {
        return keys.stream().anyMatch(header.names()::containsAll);
    }

    @Override
    public long recognised(Header header) {
        return header.names().stream().filter(this::reads).count();
    }

    @Override
    public InputException noHeader(Path file, long line, Header nearest) {
        List<String> names = nearest.names();
        List<String> missing = keys.stream()
                .map(key -> key.stream().filter(name -> !names.contains(name)).toList())
                .min(Comparator.comparingInt(List::size))
                .orElseThrow();
        return new InputException(
                file,
                line,
                names.isEmpty()
                        ? "has no header that names its columns."
                        : "has no column " + String.join(", ", missing) + ".",
                "Begin the table with a line that has the columns "
                        + keys.stream().map(key -> String.join(", ", key)).collect(Collectors.joining("; or "))
                        + ".");
    }

    boolean reads(String name) {
        return optional.contains(name) || keys.stream().anyMatch(key -> key.contains(name));
    }

    /** Opens a table of this kind. */
    TypedTable open(Path file) {
        var table = new TypedTable(file, this, Renaming.NONE);
        table.check(this::reads);
        return table;
    }

    /** The columns that are not read, since one of them may be misspelt. */
    List<String> leftOut(Header header) {
        return header.names().stream()
                .filter(name -> !name.isEmpty() && !reads(name))
                .toList();
    }
}
