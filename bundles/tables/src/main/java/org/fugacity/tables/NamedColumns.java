package org.fugacity.tables;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The columns of one kind of table.
 *
 * @param keys the sets of columns of which a header must have one in full
 * @param optional further columns that are read
 */
record NamedColumns(List<List<String>> keys, List<String> optional) {
    boolean isHeader(List<String> names) {
        return keys.stream().anyMatch(names::containsAll);
    }

    boolean reads(String name) {
        return optional.contains(name) || keys.stream().anyMatch(key -> key.contains(name));
    }

    /** What the set of columns that comes nearest to these names still lacks. */
    List<String> missingFrom(List<String> names) {
        return keys.stream()
                .map(key -> key.stream().filter(name -> !names.contains(name)).toList())
                .min(Comparator.comparingInt(List::size))
                .orElseThrow();
    }

    @Override
    public String toString() {
        return keys.stream().map(key -> String.join(", ", key)).collect(Collectors.joining("; or "));
    }
}
