package org.fugacity.recorded;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Configurations whose names differ only in their trajectory number, in the order of that number.
 *
 * @param name the members' name with * for the number
 */
public record MarkovStream(String name, List<String> members) {
    public MarkovStream {
        members = List.copyOf(members);
    }

    /** Drops the first members, and keeps the first of every so many of the rest. */
    public MarkovStream thinned(int skip, int every) {
        return new MarkovStream(
                name,
                IntStream.range(skip, members.size())
                        .filter(i -> (i - skip) % every == 0)
                        .mapToObj(members::get)
                        .toList());
    }
}
