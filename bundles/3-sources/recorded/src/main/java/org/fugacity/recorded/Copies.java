package org.fugacity.recorded;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Takes each configuration once. Of several copies, that in the longest stream stays. A field that follows itself within
 * a few trajectories is no copy: the Metropolis step kept it, and it must count again.
 */
public final class Copies {
    private static final int REJECTED_IN_A_ROW = 4;

    /** A configuration, by its stream's name and its own. */
    public record Member(String stream, String name) {}

    private Copies() {}

    /**
     * The streams without copies, and without those that had nothing else.
     *
     * @param content equal for copies, and for no others
     */
    public static List<MarkovStream> leftOut(
            List<MarkovStream> streams, Function<Member, Object> content, Consumer<String> warn) {
        var firsts = new HashMap<Object, String>();
        var kept = new HashMap<String, List<String>>();
        var copies = new ArrayList<String>();
        List<MarkovStream> longestFirst = streams.stream()
                .sorted(Comparator.comparingInt(
                                (MarkovStream stream) -> -stream.members().size())
                        .thenComparingInt(stream -> stream.name().length()))
                .toList();
        for (MarkovStream stream : longestFirst) {
            Object last = null;
            for (String name : stream.members()) {
                Object own = content.apply(new Member(stream.name(), name));
                String first = firsts.putIfAbsent(own, name);
                List<String> members = kept.computeIfAbsent(stream.name(), unused -> new ArrayList<>());
                if (first == null
                        || (own.equals(last)
                                && Streams.areWithin(REJECTED_IN_A_ROW, members.get(members.size() - 1), name))) {
                    members.add(name);
                    last = own;
                } else {
                    copies.add(
                            name.equals(first)
                                    ? name + " is in two streams"
                                    : name + " holds the same configuration as " + first);
                }
            }
        }
        if (!copies.isEmpty()) {
            warn.accept(copies.get(0) + ", and counts once"
                    + (copies.size() > 1 ? "; in all " + copies.size() + " copies are left out" : ""));
        }
        return streams.stream()
                .map(stream -> new MarkovStream(stream.name(), kept.getOrDefault(stream.name(), List.of())))
                .filter(stream -> !stream.members().isEmpty())
                .toList();
    }
}
